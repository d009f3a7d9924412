// The stored accounts and rooms.
import * as z from 'zod';
import { isTree } from '#shared/contract/keys.ts';
import type { Format } from '#engine/storage.ts';
import { allOrNothing, distinctBy, switchValue } from '#files/as-meant.ts';
import { speaksOfAccess } from '#files/spelling.ts';

export const LARGEST_ROOM_ID = 0xffff;
export const NAME = /^[ -~]{1,32}$/;

const userId = z.int().min(1).max(0xffff_ffff);
const name = z.string().regex(NAME, 'must be 1 to 32 characters of plain ASCII');
const rank = z.literal(
  ['normal', 'moderator', 'administrator'],
  'must be normal, moderator or administrator',
);
const reason = z.string().catch('');

const account = z.object({
  id: userId,
  name,
  rank,
  /** SHA-256, in hex. */
  tokenHash: z
    .string()
    .trim()
    .toLowerCase()
    .regex(/^[0-9a-f]{64}$/),
  ban: z.object({ reason }).optional(),
  /** In milliseconds since 1970. */
  developerUntil: z.number().optional().catch(undefined),
});

const room = z.object({
  id: z.int().min(1).max(LARGEST_ROOM_ID),
  name,
  /** The lowest that may join. */
  rank,
  /** 0 for no limit of its own. */
  capacity: z.int().min(0).default(0),
  /** A room that went on without one of these would let that user in. */
  bans: allOrNothing(z.array(z.object({ user: userId, reason }))),
});

/** However an account is marked as banned, it is: `"banned": true`, or `"ban": "Spam"`. */
function withBanAsMeant(written: unknown): unknown {
  if (!isTree(written)) return written;
  const properties = Object.entries(written).flatMap(([name, value]): [string, unknown][] => {
    if (!speaksOfAccess(name) || /^(allow|permit)/i.test(name)) return [[name, value]];
    if (!value || (typeof value === 'string' && switchValue(value) === false)) return [];
    return [['ban', isTree(value) ? value : { reason: typeof value === 'string' ? value : '' }]];
  });
  return Object.fromEntries(properties);
}

const schema = z.object({
  /** Kept so that the id of a deleted account never passes to somebody else. */
  lastUserId: z.int().min(0).catch(0),
  accounts: distinctBy('id', z.preprocess(withBanAsMeant, account)),
  rooms: distinctBy('id', room).catch([]),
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
