import type * as z from 'zod';
import { choice, port, section, toggle, wholeNumber } from '#shared/contract/fields.ts';
import { STAGE_COUNT } from '#shared/games/rtype/levels.ts';

export const settings = section({
  enabled: toggle(false, {
    label: 'R-Type',
    help: 'Hosts a side-scrolling shooter for teams of up to four.',
  }),
  ports: section({
    udp: port(4242, { label: 'Game port', help: 'Every kind of R-Type client uses it.', transport: 'udp' }),
  }),
  difficulty: choice('normal', {
    label: 'Difficulty',
    help: 'How often enemies fire, and how much a boss can take.',
    options: { easy: 'Easy', normal: 'Normal', hard: 'Hard' },
  }),
  levels: wholeNumber(STAGE_COUNT, {
    label: 'Levels',
    help: 'How many a team must clear to win. Each takes about a minute.',
    min: 1,
    max: 9,
  }),
  compress: toggle(false, {
    label: 'Compress for PSJM',
    help: 'Sends PSJM players smaller updates, for a little more work.',
  }),
});

export type RTypeSettings = z.output<typeof settings>;
