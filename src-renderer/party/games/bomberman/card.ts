import type { Card } from '#party/play/catalogue.ts';

export const card: Card = {
  title: 'Bomberman',
  blurb: 'Blast a way through the crates, and catch the others before they catch you.',
  players: '1 to 4 players',
};
