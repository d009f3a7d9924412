import type * as z from 'zod';
import { choice, port, section, toggle, wholeNumber } from '#shared/contract/fields.ts';

export const settings = section({
  enabled: toggle(false, {
    label: 'Bomberman',
    help: 'Opens a lobby in which players start and join parties.',
  }),
  ports: section({
    tcp: port(42042, {
      label: 'Lobby port',
      help: 'The original game looks for its lobby on 42042.',
      transport: 'tcp',
    }),
  }),
  players: wholeNumber(4, {
    label: 'Players in a party',
    help: 'A party starts as soon as it has this many.',
    min: 2,
    // The map has four corners, and the real client four colours.
    max: 4,
  }),
  turnMs: wholeNumber(200, {
    label: 'Turn length',
    help: 'Shorter turns make a faster game. A bomb goes off after 12 turns.',
    unit: 'milliseconds',
    min: 20,
    max: 5000,
  }),
  rules: choice('client', {
    label: 'Rules',
    help: 'The original game does not work with the rules of the document.',
    options: { client: 'As the original game plays', document: 'Strictly as the document says' },
  }),
  firstPartyPort: wholeNumber(0, {
    label: 'First party port',
    help: 'Each waiting party needs a port. 0 takes any that is free; behind a firewall, choose where a range starts.',
    min: 0,
    max: 65535,
  }),
  partyPortCount: wholeNumber(16, {
    label: 'Number of party ports',
    help: 'With a first party port chosen, this many parties can wait for players at once.',
    min: 1,
    max: 64,
  }),
});

export type BombermanSettings = z.output<typeof settings>;
