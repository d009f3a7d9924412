import type { Card } from '#party/play/catalogue.ts';

export const card: Card = {
  title: 'R-Type',
  blurb: 'Fly together through waves of aliens, and bring down the boss.',
  players: '1 to 4 players',
};
