import { isDeepStrictEqual } from 'node:util';
import type { Host } from '#host/host.ts';

/** Applies some aspect of the host now, and again whenever it differs. */
export function follow<Aspect>(host: Host, read: () => Aspect, apply: (aspect: Aspect) => void): void {
  let applied = read();
  apply(applied);
  host.onChange(() => {
    const aspect = read();
    if (isDeepStrictEqual(aspect, applied)) return;
    applied = aspect;
    apply(aspect);
  });
}
