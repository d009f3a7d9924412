import { EMPTY_SLOT, hitMatrix, SLOTS, type HitMatrixPacket } from '../dialects/hit-matrix.ts';
import { isSameCell } from '../maze.ts';
import { POINTS } from '../points.ts';
import type { Rat } from '../rat.ts';
import type { Conduct } from './conduct.ts';
import { HOUSE_NAME } from './house-rat.ts';

const NO_MISSILE = { x: 0, y: 0 };

export const hitMatrixConduct: Conduct<HitMatrixPacket> = {
  dialect: hitMatrix,
  beatMs: 200,
  // A newcomer takes the first free slot after listening in silence, so the last is the least likely to clash.
  ids: SLOTS.toReversed(),
  mannersOf(self) {
    const hitsBy = new WeakMap<Rat, number>();

    function state(type: 'heartbeat' | 'exit'): HitMatrixPacket {
      const others = [...self.others];
      const isTaken = (slot: number): boolean => slot === self.id || others.some(({ id }) => id === slot);
      const row = SLOTS.map((slot) => (isTaken(slot) ? 0 : EMPTY_SLOT));
      // Clients work out the cost of hits by those present. The base is what those who left have cost.
      const baseScore =
        self.score - POINTS.beingHit * others.reduce((sum, rat) => sum + (hitsBy.get(rat) ?? 0), 0);
      return { ...self.header(), ...self.pose, type, baseScore, row, missile: NO_MISSILE };
    }

    return {
      state: () => [state('heartbeat')],
      introduce: () => [state('heartbeat'), { ...self.header(), type: 'nameReply', name: HOUSE_NAME }],
      askName: ({ id }) => ({ ...self.header(), type: 'nameRequest', target: id, name: HOUSE_NAME }),
      // The shooter's count is the law, and nothing is said in reply.
      answer(_packet, shooter) {
        const count = shooter.hits.get(self.id) ?? 0;
        const fresh = Math.max(count - (hitsBy.get(shooter) ?? 0), 0);
        const missile = shooter.sighting?.missile;
        hitsBy.set(shooter, count);
        self.score += fresh * POINTS.beingHit;
        if (fresh > 0 || (missile && isSameCell(missile, self.pose))) self.respawn();
        return [];
      },
      leave: () => [state('exit')],
    };
  },
};
