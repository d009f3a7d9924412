import type * as z from 'zod';
import { port, section, toggle, wholeNumber } from '#shared/contract/fields.ts';

const SIDE = { min: 6, max: 100, unit: 'cells' };

export const settings = section({
  enabled: toggle(false, { label: 'Maze Racer', help: 'Pairs players for a race through a maze.' }),
  ports: section({
    tcp: port(9898, { label: 'Port', help: 'Players type it after the address.', transport: 'tcp' }),
  }),
  rows: wholeNumber(10, {
    label: 'Maze height',
    help: 'More than 10 needs a taller window than usual.',
    ...SIDE,
  }),
  columns: wholeNumber(20, {
    label: 'Maze width',
    help: 'More than 20 needs a wider window than usual.',
    ...SIDE,
  }),
  // The real client draws the whole maze before it says READY, which can take a slow computer ten seconds.
  setupSeconds: wholeNumber(30, {
    label: 'Time to get ready',
    help: 'A game that takes longer over a step of joining is disconnected. Waiting for an opponent has no limit.',
    unit: 'seconds',
    min: 1,
    max: 600,
  }),
  idleSeconds: wholeNumber(20, {
    label: 'Longest standstill',
    help: 'A race ends when neither player moves for this long.',
    unit: 'seconds',
    min: 1,
    max: 3600,
  }),
});

export type MazeRacerSettings = z.output<typeof settings>;
