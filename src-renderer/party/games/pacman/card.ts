import type { Card } from '#party/play/catalogue.ts';

export const card: Card = {
  title: 'Pacman',
  blurb: 'Gobble up your reef, then raid your rival’s through the tunnel.',
  players: '1 or 2 players',
};
