import { isDeepStrictEqual } from 'node:util';
import type { Host } from '#host/host.ts';

/** Applies some aspect of the host now, and again whenever it differs. Returns the way to look again at once. */
export function follow<Aspect>(host: Host, read: () => Aspect, apply: (aspect: Aspect) => void): () => void {
  let applied = read();
  const look = (): void => {
    const aspect = read();
    if (isDeepStrictEqual(aspect, applied)) return;
    applied = aspect;
    apply(aspect);
  };
  apply(applied);
  host.onChange(look);
  return look;
}
