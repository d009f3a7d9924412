// What a service shows of itself: plain data that the dashboard draws without knowing the game.
import type { Field } from './fields.ts';

/** A meaning rather than a colour, so that the dashboard can paint it in light and dark. */
export type Tone =
  | 'floor'
  | 'wall'
  | 'block'
  | 'water'
  | 'grass'
  | 'goal'
  | 'danger'
  | 'item'
  | 'muted'
  | (typeof PLAYER_TONES)[number];

const PLAYER_TONES = ['p1', 'p2', 'p3', 'p4', 'p5', 'p6', 'p7', 'p8'] as const;

/** The tone of the nth player or team, counting from 0. */
export function playerTone(index: number): Tone {
  return PLAYER_TONES[index % PLAYER_TONES.length] ?? 'p1';
}

export const WALL = { north: 1, south: 2, east: 4, west: 8 } as const;

export interface Marker {
  /** Its centre, in cells from the top left corner: the middle of the first cell is (0.5, 0.5). */
  readonly x: number;
  readonly y: number;
  readonly shape: 'dot' | 'square' | 'diamond' | 'arrow';
  readonly tone: Tone;
  /** Its width in cells; 0.7 if left out. */
  readonly size?: number;
  /** Where an arrow points, in degrees clockwise from up. */
  readonly heading?: number;
  /** A character or two, drawn on it. */
  readonly glyph?: string;
  /** A name, drawn beside it. */
  readonly label?: string;
}

export interface Scene {
  readonly width: number;
  readonly height: number;
  /** One character a cell, row by row. One that `palette` lacks is floor, as is all if this is left out. */
  readonly cells?: string;
  readonly palette?: Readonly<Record<string, Tone>>;
  /** For each cell, row by row, the sum of its WALL sides. */
  readonly walls?: readonly number[];
  readonly markers: readonly Marker[];
}

export interface MemberView {
  /** The roster id, unless this member is not a connected player (a team, or a bot). */
  readonly userId?: number;
  readonly name: string;
  /** A few words, such as "Host" or "2 lives". */
  readonly detail?: string;
  readonly score?: number;
  readonly tone?: Tone;
}

export interface RoomView {
  /** Unique within its service. For a URP group it is the code. */
  readonly id: string;
  readonly title: string;
  /** A few words, such as "Waiting for a second player". */
  readonly state?: string;
  /** Short facts in plain words, such as "Locked". */
  readonly tags?: readonly string[];
  readonly members: readonly MemberView[];
  readonly scene?: Scene;
}

export interface RegisterAction {
  readonly id: string;
  readonly label: string;
  /** What to ask the operator for. */
  readonly fields?: readonly Field[];
  /** A question to ask before something that cannot be undone. */
  readonly confirm?: string;
}

/** A table that a service keeps and the operator may edit, such as accounts or a leaderboard. */
export interface Register {
  readonly id: string;
  readonly title: string;
  /** What will appear here, said while there are no rows. */
  readonly empty: string;
  readonly columns: readonly string[];
  readonly rows: readonly { readonly id: string; readonly cells: readonly string[] }[];
  readonly actions: readonly RegisterAction[];
  readonly rowActions: readonly RegisterAction[];
}

export interface ActionRequest {
  readonly action: string;
  readonly row?: string | undefined;
  /** Values by field key. */
  readonly input: Readonly<Record<string, unknown>>;
}

export interface ActionResult {
  readonly message: string;
  /** Shown once and never again, such as a new token. */
  readonly secret?: string;
  /** The same secret as an address on the party page, from its first slash, for a friend to open or scan. */
  readonly link?: string;
}
