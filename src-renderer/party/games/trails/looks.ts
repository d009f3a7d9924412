import type { Power } from '#shared/games/trails/shapes.ts';

/** Each icon is a stroked path in a box of 24. */
export const POWER_LOOKS: Record<Power, { name: string; effect: string; color: string; icon: string }> = {
  ghost: {
    name: 'Ghost',
    effect: 'Cross trails',
    color: '#d9ccff',
    icon: 'M5 20v-9a7 7 0 0 1 14 0v9l-3.5-2.5L12 20l-3.5-2.5zM9.5 10.5v1M14.5 10.5v1',
  },
  rush: {
    name: 'Rush',
    effect: 'Hurry rivals',
    color: '#ffd93d',
    icon: 'M13.5 3 5 13.5h6L10.5 21 19 10.5h-6z',
  },
  wipe: {
    name: 'Wipe',
    effect: 'Trails vanish',
    color: '#6cf58c',
    icon: 'M12 3c.8 5.5 3.5 8.2 9 9-5.5.8-8.2 3.5-9 9-.8-5.5-3.5-8.2-9-9 5.5-.8 8.2-3.5 9-9z',
  },
  portal: {
    name: 'Portal',
    effect: 'Walls open',
    color: '#3de0ff',
    icon: 'M3 12h18M7 8l-4 4 4 4M17 8l4 4-4 4M12 4v3M12 17v3',
  },
};
