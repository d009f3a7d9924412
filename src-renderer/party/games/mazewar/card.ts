import type { Card } from '#party/play/catalogue.ts';

export const card: Card = {
  title: 'Mazewar',
  blurb: 'Creep through the maze, and tag the other rats before they see you.',
  players: '1 to 16 players',
};
