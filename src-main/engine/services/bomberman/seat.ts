import type { Connection } from '#engine/net/stream/session.ts';
import type { User } from '#engine/roster/user.ts';
import type { Bot } from './bot.ts';

/** A real client's connection, or a guest's page. */
export interface Client extends Pick<Connection, 'user' | 'send' | 'close'> {
  /** Only a page has this. It is called when the party has changed in a way that the turns do not tell. */
  refresh?(): void;
}

/** It has a user or a bot. */
export interface Seat {
  user?: User;
  readonly bot?: Bot;
  /** Missing once they have left. */
  client?: Client | undefined;
  /** A page took it, so its guest may come back to it. */
  readonly isKept?: boolean;
}

export function labelOf({ user, bot }: Seat): string {
  return user?.label ?? `${bot?.name} (bot)`;
}
