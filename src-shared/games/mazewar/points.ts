export const POINTS = { hit: 11, beingHit: -5, shot: -1 };
