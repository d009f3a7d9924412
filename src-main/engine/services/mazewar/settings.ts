import * as z from 'zod';
import { list, port, section, toggle, type Setting } from '#shared/contract/fields.ts';
import type { ServiceContext } from '#engine/service.ts';

function udpPort(initial: number, dialect: string, help: string): Setting<number> {
  return port(initial, { label: `${dialect} port`, help, transport: 'udp' });
}

export const settings = section({
  enabled: toggle(false, {
    label: 'Mazewar',
    help: 'Shows the Mazewar games on your networks, and can join them up.',
  }),
  ports: section({
    cafe: udpPort(5012, 'Cafe', 'For clients whose packets start with CAFE. They expect 5012.'),
    hitMatrix: udpPort(5005, 'Hit matrix', 'For clients that share a table of hits. They expect 5005.'),
    tagRequest: udpPort(
      5017,
      'Tag request',
      'For clients that ask the shooter to confirm a tag. They expect 5017.',
    ),
    cloaking: udpPort(5002, 'Cloaking', 'For clients that put their name in every packet. They expect 5002.'),
    versionZero: udpPort(5010, 'Version 0', 'For clients of protocol version 0, which has no usual port.'),
    mw: udpPort(5012, 'MW', 'For clients whose packets start with MW. They expect 5012.'),
    opCode: udpPort(5023, 'Op-code', 'For clients that number their packet types 0 to 5. They expect 5023.'),
  }),
  adapters: list([], {
    label: 'Networks to join up',
    help: 'Pick two or more, such as Wi-Fi and Ethernet, so that players on each can see the others.',
    item: z
      .string({ error: 'must be the name of a network adapter' })
      .trim()
      .min(1, 'must be the name of a network adapter'),
  }),
  houseRat: toggle(false, {
    label: 'House rat',
    help: 'Sends an unarmed rat into each game, so that a lone player has someone to hunt.',
  }),
});

export type MazewarSettings = z.output<typeof settings>;
export type MazewarContext = ServiceContext<MazewarSettings>;
