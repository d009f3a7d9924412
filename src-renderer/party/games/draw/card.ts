import type { Card } from '#party/play/catalogue.ts';

export const card: Card = {
  title: 'Draw and Guess',
  blurb: 'One draws a secret word, and the rest race to name it.',
  players: '3 to 16 players',
};
