import type { Power, Rider } from './shapes.ts';

const COLOURS = ['#3de0ff', '#ff5fa2', '#ffd93d', '#6cf58c', '#b79bff', '#ff9445', '#f4f4ff', '#5f93ff'];

export function colourOf(rider: Rider | undefined): string {
  return COLOURS[(rider?.colour ?? 0) % COLOURS.length] ?? '#fff';
}

/** Each icon is a stroked path in a box of 24. */
export const POWER_LOOKS: Record<Power, { name: string; effect: string; colour: string; icon: string }> = {
  ghost: {
    name: 'Ghost',
    effect: 'Cross trails',
    colour: '#d9ccff',
    icon: 'M5 20v-9a7 7 0 0 1 14 0v9l-3.5-2.5L12 20l-3.5-2.5zM9.5 10.5v1M14.5 10.5v1',
  },
  rush: {
    name: 'Rush',
    effect: 'Rivals speed up',
    colour: '#ffd93d',
    icon: 'M13.5 3 5 13.5h6L10.5 21 19 10.5h-6z',
  },
  wipe: {
    name: 'Wipe',
    effect: 'Trails vanish',
    colour: '#6cf58c',
    icon: 'M12 3c.8 5.5 3.5 8.2 9 9-5.5.8-8.2 3.5-9 9-.8-5.5-3.5-8.2-9-9 5.5-.8 8.2-3.5 9-9z',
  },
  portal: {
    name: 'Portal',
    effect: 'Walls open',
    colour: '#3de0ff',
    icon: 'M3 12h18M7 8l-4 4 4 4M17 8l4 4-4 4M12 4v3M12 17v3',
  },
};
