// The bounds and the timing of a table. docs/table-kit.md states them.
const KIB = 1024;
const MIB = 1024 * KIB;

export const MOST_SEATS = 64;
export const MOST_SCORES = 2 * MOST_SEATS;
export const LONGEST_ID = 64;
export const LONGEST_PIN = 32;
export const LONGEST_GAME_NAME = 255;
export const MOST_STATE_BYTES = 256 * KIB;
/** In UTF-16 units, as a text field counts them. */
export const LONGEST_CHAT_LINE = 4000;
export const MOST_CHAT_LINES = 1000;
export const LARGEST_FILE_BYTES = 500 * MIB;

/** A member sends a note at least this often, and the keeper answers. */
export const BEAT_MS = 1000;
/** A member that says nothing for this long is cut off, and comes back by itself. */
export const SILENCE_MS = 4000;
/** How long a seat waits for its guest, and a table for any guest. */
export const AWAY_MS = 10 * 60_000;
