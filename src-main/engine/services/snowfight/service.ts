import type * as z from 'zod';
import { port, section, toggle, wholeNumber } from '#shared/contract/fields.ts';
import { isBarred } from '#engine/roster/refusals.ts';
import type { Service } from '#engine/service.ts';
import { Camp } from './camp.ts';
import { Handshakes } from './handshakes.ts';
import { Link } from './link.ts';
import { viewOf } from './match-view.ts';
import { ROOM } from './match.ts';
import { END } from '#shared/games/snowfight/packets.ts';
import { SnowfightSession } from './snowfight-session.ts';

const IDLE_MS = 15_000;

const settings = section({
  enabled: toggle(false, { label: 'Snowfight', help: 'Lets Snow Fight players meet on an island.' }),
  ports: section({
    udp: port(8999, {
      label: 'Port',
      help: 'The game expects 8999 unless told otherwise.',
      transport: 'udp',
    }),
  }),
  maxPlayers: wholeNumber(32, {
    label: 'Players on the island',
    help: 'Anyone beyond this is told that the island is full.',
    min: 2,
    max: 64,
  }),
});

export const snowfight: Service<z.output<typeof settings>> = {
  id: 'snowfight',
  title: 'Snowfight',
  summary:
    'A free-for-all on an island: pull up trees and mushrooms, throw them, and be the last one standing.',
  clients: [
    {
      name: 'Snow Fight',
      link: 'https://github.com/nolanderc/snow-fight',
      port: 'udp',
      typed: 'cargo run --release --bin client -- --addr {address} --port {udp}',
      steps: 'It needs Rust. Players land on the island at once.',
      takesNoNames: true,
    },
  ],
  settings,
  start(context) {
    const { clock, random, listen } = context;
    const handshakes = new Handshakes(clock, random);
    const camp = new Camp(context, context.settings.maxPlayers);

    listen.udp('udp', {
      greet(datagram, stranger) {
        const handshake = handshakes.hear(datagram, stranger);
        if (!handshake) return;
        stranger.admit({ idleMs: IDLE_MS }, (peer) => {
          peer.confirm();
          return new SnowfightSession(peer, new Link(peer, clock, handshake), camp);
        });
      },
      // A barred address has had no challenge, and would take any answer for one.
      turnAway: (refusal) => (isBarred(refusal) ? undefined : Buffer.from(END)),
    });

    return {
      roomCount: () => (camp.current ? 1 : 0),
      *rooms() {
        const match = camp.current;
        if (match) yield viewOf(match);
      },
      spectate: () => camp.spectate(),
      closeRoom(room) {
        const match = room === ROOM ? camp.current : undefined;
        match?.callOff('the operator ended the game');
        return match !== undefined;
      },
    };
  },
};
