import type * as z from 'zod';
import { port, section, toggle, wholeNumber } from '#shared/contract/fields.ts';

export const settings = section({
  enabled: toggle(false, { label: 'Graveyard', help: 'Lets pairs of players meet for a game of Graveyard.' }),
  ports: section({
    tcp: port(6413, {
      label: 'Port',
      help: 'The Graveyard game can only connect to 6413.',
      transport: 'tcp',
    }),
  }),
  silenceSeconds: wholeNumber(60, {
    label: 'Wait for a missing player',
    help: 'A game ends when nothing is heard from one of its players for this long.',
    unit: 'seconds',
    // The real client's keepalives come a little over 10 s apart.
    min: 15,
    max: 3600,
  }),
});

export type GraveyardSettings = z.output<typeof settings>;
