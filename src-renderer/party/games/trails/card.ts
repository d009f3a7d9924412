import type { Card } from '#party/play/catalogue.ts';

export const card: Card = {
  title: 'Light Trails',
  blurb: 'Two thumbs, no brakes: outlive the others.',
  players: '1 to 8 at a time',
};
