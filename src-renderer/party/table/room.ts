import type { ChatLine } from '#shared/table/notes.ts';
import type { UrpError } from '#shared/urp/client/errors.ts';
import type { Outbox } from './outbox.svelte.ts';

/** Where a guest can be beside the lobby: at a table, or in the group of a plain URP program. */
export interface Room {
  readonly code: number;
  readonly myId: string;
  readonly lines: readonly ChatLine[];
  readonly outbox: Outbox;
  readonly isConnected: boolean;
  /** Settles when the guest is no longer in it, and says why. */
  readonly ended: Promise<UrpError>;
  leave(): void;
  /** Hangs up, and keeps the seat if there is one. */
  close(): void;
}
