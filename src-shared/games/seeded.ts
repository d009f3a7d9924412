/** Numbers from 0 up to 1 that are the same on every page, for the same whole `seed`. */
export function seeded(seed: number): () => number {
  let counter = seed;
  return () => {
    counter = (counter + 0x9e3779b9) | 0;
    let bits = Math.imul(counter ^ (counter >>> 16), 0x85ebca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    return ((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32;
  };
}

export function seedFrom(random: () => number): number {
  return Math.floor(random() * 2 ** 32);
}
