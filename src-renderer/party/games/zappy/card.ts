import type { Card } from '#party/play/catalogue.ts';

export const card: Card = {
  title: 'Zappy',
  blurb: 'Watch tribes of little bots race to level 8, and help the one you like.',
  players: 'Any number',
};
