import type { Card } from '#party/play/catalogue.ts';

export const card: Card = {
  title: 'Graveyard',
  blurb: 'Raise the buried undead, and hunt down the other side.',
  players: '1 or 2 players',
};
