// The stored accounts and rooms.
import * as z from 'zod';
import type { Format } from '#engine/storage.ts';

export const LARGEST_ROOM_ID = 0xffff;
export const NAME = /^[ -~]{1,32}$/;

const userId = z.int().min(1).max(0xffff_ffff);
const rank = z.literal(['normal', 'moderator', 'administrator']);

const account = z.object({
  id: userId,
  name: z.string().regex(NAME),
  rank,
  /** SHA-256, in hex. */
  tokenHash: z.string().regex(/^[0-9a-f]{64}$/),
  ban: z.object({ reason: z.string() }).optional(),
  /** In milliseconds since 1970. */
  developerUntil: z.number().optional(),
});

const room = z.object({
  id: z.int().min(1).max(LARGEST_ROOM_ID),
  name: z.string().regex(NAME),
  /** The lowest that may join. */
  rank,
  /** 0 for no limit of its own. */
  capacity: z.int().min(0),
  bans: z.array(z.object({ user: userId, reason: z.string() })),
});

const haveOwnIds = (items: { id: number }[]): boolean =>
  new Set(items.map(({ id }) => id)).size === items.length;

const schema = z.object({
  /** Kept so that the id of a deleted account never passes to somebody else. */
  lastUserId: z.int().min(0),
  accounts: z.array(account).refine(haveOwnIds),
  rooms: z.array(room).refine(haveOwnIds),
});

export type Rank = z.output<typeof rank>;
export type Account = z.output<typeof account>;
export type Room = z.output<typeof room>;
export type DirectoryData = z.output<typeof schema>;

export const DIRECTORY_FORMAT: Format<DirectoryData> = {
  name: 'directory',
  version: 1,
  schema,
  empty: {
    lastUserId: 0,
    accounts: [],
    // The original server has these two, and its client joins 69 without asking.
    rooms: [
      { id: 42, name: 'lounge', rank: 'normal', capacity: 0, bans: [] },
      { id: 69, name: 'main', rank: 'normal', capacity: 0, bans: [] },
    ],
  },
};
