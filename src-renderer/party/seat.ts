import * as z from 'zod/mini';
import { remembered } from './memory.ts';

export const LONGEST_NAME = 64;
export const MOST_AT_A_TABLE = 16;

export const tableKey = z.string().check(z.regex(/^[\w-]{16,64}$/));
export const pastime = z.enum(['trails', 'chat']);
export type Pastime = z.infer<typeof pastime>;

const seat = z.object({
  gid: z.number(),
  pin: z.number(),
  /** Outlives the GID, which changes with the host. A group that some other program made has none. */
  key: z.optional(tableKey),
  pastime,
  isListed: z.boolean(),
  /** Whether it falls to this guest to open the table again after losing the connection. */
  isHost: z.boolean(),
});

/** All that it takes to get back to a table. */
export type Seat = z.infer<typeof seat>;

/** The way to a table, from the list, a link or a typed code. */
export interface Invite {
  readonly gid: number;
  readonly key?: string | undefined;
  readonly pastime?: Pastime | undefined;
}

/** The seat from before a reload, unless the address now leads to another table. */
export function rememberedSeat(): Seat | undefined {
  try {
    const kept = seat.parse(JSON.parse(remembered.seat.read() ?? ''));
    return (inviteIn(location.hash) ?? kept).gid === kept.gid ? kept : undefined;
  } catch {
    return undefined;
  }
}

export function linkTo({ gid, key }: Invite): string {
  return `${location.origin}/#${gid}${key ? `-${key}` : ''}`;
}

export function inviteIn(hash: string): Invite | undefined {
  const [, gid, key] = /^#(\d{1,10})(?:-([\w-]{16,64}))?$/.exec(hash) ?? [];
  return gid === undefined ? undefined : { gid: Number(gid), key };
}
