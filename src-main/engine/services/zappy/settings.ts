import * as z from 'zod';
import { list, port, section, toggle, wholeNumber } from '#shared/contract/fields.ts';
import { SPEEDS, VIEWER_TEAM } from '#shared/games/zappy/messages.ts';

const MOST_TEAMS = 16;
const SIDES = { min: 10, max: 42, unit: 'tiles' };

const teamName = z
  .string({ error: 'must be text' })
  .regex(/^[^\s\p{C}]{1,32}$/u, 'must be 1 to 32 characters, without spaces')
  .refine((name) => name !== VIEWER_TEAM, `must not be ${VIEWER_TEAM}, which viewers use`);

export const settings = section({
  enabled: toggle(false, { label: 'Zappy', help: 'Lets Zappy bots play, and viewers watch them.' }),
  ports: section({
    tcp: port(4242, { label: 'Zappy port', help: 'Bots and viewers both connect here.', transport: 'tcp' }),
  }),
  teams: list(['team1', 'team2'], {
    label: 'Teams',
    help: 'A bot joins by giving one of these names.',
    item: teamName,
    rule: z
      .array(z.string())
      .min(1, 'must name at least one team')
      .max(MOST_TEAMS, `must name at most ${MOST_TEAMS} teams`)
      .refine((names) => new Set(names).size === names.length, 'must not name a team twice'),
  }),
  width: wholeNumber(20, { label: 'World width', help: 'A wider world has more of everything.', ...SIDES }),
  height: wholeNumber(20, { label: 'World height', help: 'So has a taller one.', ...SIDES }),
  slots: wholeNumber(10, {
    label: 'Places in each team',
    help: 'The eggs that a team starts with. Each bot that joins uses one up, and players can lay more.',
    min: 1,
    max: 200,
  }),
  speed: wholeNumber(100, {
    label: 'Speed',
    help: 'A step takes 7 time units, and a player who finds no food starves after 1,260.',
    unit: 'time units a second',
    ...SPEEDS,
  }),
  viewersSetSpeed: toggle(true, {
    label: 'Viewers may change the speed',
    help: 'Turn this off for a match that nobody should be able to hurry.',
  }),
});

export type ZappySettings = z.output<typeof settings>;
