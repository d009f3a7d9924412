import type { Service } from '#engine/service.ts';
import { pairByArrival } from './arrival-pairing.ts';
import { DatagramPairing } from './datagram-pairing.ts';
import { datagrams } from './formats/datagrams.ts';
import { mixed } from './formats/mixed.ts';
import { packed } from './formats/packed.ts';
import { text } from './formats/text.ts';
import { busiestOf, viewOf } from './game-view.ts';
import { Games } from './games.ts';
import { admitGuests } from './guests.ts';
import { pairByPassword } from './password-pairing.ts';
import { settings, type PacmanSettings } from './settings.ts';

const CAUTION =
  'The Pacman game trusts whatever its opponent sends, so a hostile opponent can run programs on a player’s ' +
  'computer. Partyline itself is not at risk. Tell players to play only with people they trust, and to agree ' +
  'on a password of their own instead of 000000.';

export const pacman: Service<PacmanSettings> = {
  id: 'pacman',
  title: 'Pacman',
  summary: 'Two players, two mazes, and a tunnel through which each can raid the other.',
  clients: [
    {
      name: 'Mark Handley’s Pacman',
      link: 'https://github.com/mhandley/ENGF34-2023',
      port: 'relay',
      typed: 'python3 pacman.py -c {address} -p PASSWORD',
      steps:
        'Run it in assignments/assignment5/multi_player/src. Two who put the same word for PASSWORD play each other.',
    },
  ],
  fixedPorts: { relay: 9872, textTcp: 5432, mixedTcp: 1234, mixedUdp: 1234, udp: 5432, packedTcp: 1024 },
  caution: CAUTION,
  settings,
  start(context) {
    const { listen } = context;
    const games = new Games(context);
    const textQueue = pairByArrival(games, text);
    listen.tcp('relay', pairByPassword(games));
    listen.tcp('textTcp', textQueue);
    listen.tcp('mixedTcp', pairByArrival(games, mixed));
    listen.udp('mixedUdp', new DatagramPairing(games, mixed));
    listen.udp('udp', new DatagramPairing(games, datagrams));
    listen.tcp('packedTcp', pairByArrival(games, packed));
    listen.gateway({ kind: 'stream', handler: admitGuests(textQueue) });
    return {
      roomCount: () => games.listed.size,
      *rooms() {
        for (const game of [...games.listed.values()]) yield viewOf(game);
      },
      spectate: () => busiestOf(games.listed.values()),
      closeRoom: (room) => games.close(room),
    };
  },
};
