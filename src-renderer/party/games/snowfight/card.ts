import type { Card } from '#party/play/catalogue.ts';

export const card: Card = {
  title: 'Snowfight',
  blurb: 'Pull up trees, throw them at your friends, and be the last one standing.',
  players: '1 to 32 players',
};
