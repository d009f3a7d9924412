import { EMPTY_SLOT, hitMatrix, SLOTS, type HitMatrixPacket } from '../dialects/hit-matrix.ts';
import { isSameCell } from '#shared/games/mazewar/maze.ts';
import { POINTS } from '#shared/games/mazewar/points.ts';
import type { Rat } from '../rat.ts';
import type { Conduct } from './conduct.ts';

const NO_MISSILE = { x: 0, y: 0 };

export const hitMatrixConduct: Conduct<HitMatrixPacket> = {
  dialect: hitMatrix,
  beatMs: 200,
  // A newcomer takes the first free slot after listening in silence, so the last is the least likely to clash.
  ids: SLOTS.toReversed(),
  mannersOf(self) {
    const { body } = self;
    const hitsBy = new WeakMap<Rat, number>();
    const hitsOn = new WeakMap<Rat, number>();
    const earlierShots = body.shots;

    function state(type: 'heartbeat' | 'exit'): HitMatrixPacket {
      const others = [...self.company.others];
      const total = (counts: WeakMap<Rat, number>): number =>
        others.reduce((sum, rat) => sum + (counts.get(rat) ?? 0), 0);
      const shots = body.shots - earlierShots;
      const counts = new Map([
        ...self.company.housemates().map((id) => [id, 0] as const),
        ...others.map((rat) => [rat.id, hitsOn.get(rat) ?? 0] as const),
        [self.id, shots],
      ]);
      const row = SLOTS.map((slot) => counts.get(slot) ?? EMPTY_SLOT);
      // Clients work out what the rows of those present are worth. The base is the rest.
      const baseScore =
        body.score - POINTS.beingHit * total(hitsBy) - POINTS.hit * total(hitsOn) - POINTS.shot * shots;
      return { ...self.header(), ...body.pose, type, baseScore, row, missile: body.missile ?? NO_MISSILE };
    }

    return {
      state: () => [state('heartbeat')],
      introduce: () => [state('heartbeat'), { ...self.header(), type: 'nameReply', name: self.name }],
      askName: ({ id }) => ({ ...self.header(), type: 'nameRequest', target: id, name: self.name }),
      strike(victim) {
        hitsOn.set(victim, (hitsOn.get(victim) ?? 0) + 1);
        body.scoreHit(victim);
        return [];
      },
      hitsOn: (victim) => hitsOn.get(victim) ?? 0,
      // The shooter's count is the law, and nothing is said in reply.
      answer(_packet, shooter) {
        const count = shooter.hits.get(self.id) ?? 0;
        const fresh = Math.max(count - (hitsBy.get(shooter) ?? 0), 0);
        const missile = shooter.sighting?.missile;
        hitsBy.set(shooter, count);
        if (fresh > 0) body.takeHit(shooter, fresh);
        else if (missile && isSameCell(missile, body.pose)) body.respawn();
        return [];
      },
      leave: () => [state('exit')],
    };
  },
};
