// A file of any length, whose every byte can be checked without keeping it.
import { randomBytes } from 'node:crypto';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { KIB } from '../support/figures.ts';
import type { Peer } from '#test/support/peer.ts';

export const PART_BYTES = 32 * KIB;
/** A prime, so that parts which change places do not look alike. */
const VARIANTS = 65_521;
const NOISE = randomBytes(PART_BYTES + VARIANTS);

const part = (index: number): Buffer => NOISE.subarray(index % VARIANTS, (index % VARIANTS) + PART_BYTES);

/** Broadcasts as fast as the relay takes it. */
export async function upload(sender: Peer, bytes: number): Promise<void> {
  for (let index = 0; index * PART_BYTES < bytes && !sender.isClosed; index++) {
    await sender.write(sender.broadcastOf(part(index)));
    // A write that the system takes at once gives nobody else a turn.
    await nextTurn();
  }
}

export class Download {
  /** Counts only up to the first part that is wrong or out of place. */
  intactBytes = 0;
  isDamaged = false;

  constructor(peer: Peer, afterPart?: () => void) {
    peer.onText = (data) => {
      this.isDamaged ||= !data.equals(part(this.intactBytes / PART_BYTES));
      if (!this.isDamaged) this.intactBytes += PART_BYTES;
      afterPart?.();
    };
  }
}
