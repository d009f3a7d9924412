import { innerHeight, innerWidth } from 'svelte/reactivity/window';

/** The screen is laid out on at least this many rem, whatever its pixels. */
const LEAST = { width: 80, height: 45 };

/** In pixels: 16 at 1280 × 720, and 48 at 4K. */
export function rem(): number {
  return Math.min((innerWidth.current ?? 0) / LEAST.width, (innerHeight.current ?? 0) / LEAST.height) || 16;
}
