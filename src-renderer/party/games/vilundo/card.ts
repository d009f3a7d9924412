import type { Card } from '#party/play/catalogue.ts';

export const card: Card = {
  title: 'Vilundo',
  blurb: 'Chat in rooms, whisper in private, or swap words with the parrot.',
  players: 'Any number',
};
