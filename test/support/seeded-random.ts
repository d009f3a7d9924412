import { Random } from '#engine/random.ts';

/** The same chance every run, from a Weyl sequence put through an integer hash. */
export function seededRandom(seed = 1) {
  let state = seed;
  return new Random(() => {
    state = (state + 0x9e3779b9) | 0;
    let mixed = Math.imul(state ^ (state >>> 16), 0x21f0aaad);
    mixed = Math.imul(mixed ^ (mixed >>> 15), 0x735a2d97);
    return ((mixed ^ (mixed >>> 15)) >>> 0) / 2 ** 32;
  });
}
