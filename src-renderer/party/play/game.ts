import type { Frame } from './frame.svelte.ts';
import type { Hud } from './hud.svelte.ts';
import type { Controls, Scene } from './types.ts';

/** The export `game` of `games/ID/game.ts`. `View` is what its service's `spectate()` returns. */
export interface Game<View = unknown> {
  /** A few short sentences, shown before a guest's first game. */
  readonly rules: readonly string[];
  readonly controls?: Controls;
  play(frame: Frame): Scene;
  watch?(hud: Hud): Scene & { show(view: View): void };
}

const games = import.meta.glob<Game>('../games/*/game.ts', { import: 'game' });

/** Undefined if there is no such game. Rejects if the host cannot be reached. */
export async function loadGame(id: string): Promise<Game | undefined> {
  return games[`../games/${id}/game.ts`]?.();
}
