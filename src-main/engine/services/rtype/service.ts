import type { Service } from '#engine/service.ts';
import type { Adapter } from './adapter.ts';
import { Arcade } from './arcade.ts';
import { viewOf } from './lobby-view.ts';
import { Accounts } from './psjm/accounts.ts';
import { PsjmAdapter } from './psjm/adapter.ts';
import { actOn, registersOf } from './psjm/registers.ts';
import { RtAdapter } from './rt/adapter.ts';
import { documented } from './rt/documented.ts';
import { real } from './rt/real.ts';
import { RtgpAdapter } from './rtgp/adapter.ts';
import { settings, type RTypeSettings } from './settings.ts';
import { busiestOf } from './spectacle.ts';

export const rtype: Service<RTypeSettings> = {
  id: 'rtype',
  title: 'R-Type',
  summary: 'A side-scrolling shooter in which up to four ships fight through waves and bosses together.',
  clients: [
    {
      name: 'Rtype (RTGP)',
      link: 'https://github.com/My-Epitech-Organisation/Rtype',
      port: 'udp',
      typed: '{address}',
      steps: 'Press Play, and type this address, the port {udp} and the lobby code.',
    },
    {
      name: 'R-Type (RT)',
      link: 'https://github.com/eliestroun14/R-Type',
      port: 'udp',
      typed: './r-type-client --host {address} --port {udp}',
      steps: 'The game begins when all have pressed Play. Start the client again after each game.',
    },
    {
      name: 'ryanR-type (PSJM)',
      link: 'https://github.com/cafe-sur-cour/ryanR-type',
      port: 'udp',
      typed: './r-type_client -i {address} -p {udp}',
      steps: 'Register or log in. One player creates a lobby, and tells the others its code.',
    },
  ],
  caution:
    'PSJM clients send passwords across the network in clear text. Tell players not to use one that matters.',
  settings,
  start(context) {
    const arcade = new Arcade(context);
    const accounts = new Accounts(context.storage);
    const adapters: Adapter[] = [
      new RtgpAdapter(arcade),
      new RtAdapter(arcade, real),
      new RtAdapter(arcade, documented),
      new PsjmAdapter(arcade, accounts),
    ];
    const adapterFor = (datagram: Buffer): Adapter | undefined =>
      adapters.find((adapter) => adapter.recognises(datagram));

    context.listen.udp('udp', {
      greet: (datagram, stranger) => adapterFor(datagram)?.greet(datagram, stranger),
      turnAway: (refusal, datagram) => adapterFor(datagram)?.turnAway(refusal, datagram),
    });
    return {
      roomCount: () => arcade.lobbies.size,
      rooms: () => [...arcade.lobbies.values()].map(viewOf),
      spectate: () => busiestOf(arcade.lobbies.values()),
      closeRoom: (code) => arcade.close(code),
      registers: () => registersOf(accounts),
      act: (request) => actOn(accounts, request),
      stop: () => accounts.close(),
    };
  },
};
