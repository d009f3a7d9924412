import type { Card } from '#party/play/catalogue.ts';

export const card: Card = {
  title: 'Maze Racer',
  blurb: 'Swipe through a new maze, and reach the flag before your rival.',
  players: '1 or 2 players',
};
