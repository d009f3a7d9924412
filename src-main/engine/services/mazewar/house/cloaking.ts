import { cloaking, type CloakingPacket } from '../dialects/cloaking.ts';
import { POINTS } from '../points.ts';
import type { Rat } from '../rat.ts';
import type { Conduct } from './conduct.ts';
import { HOUSE_NAME } from './house-rat.ts';

export const cloakingConduct: Conduct<CloakingPacket> = {
  dialect: cloaking,
  beatMs: 1000,
  mannersOf(self) {
    const counts = { state: 0, hitAck: 0, leave: 0 };
    const lastHit = new WeakMap<Rat, number>();
    const header = (type: keyof typeof counts): Omit<CloakingPacket, 'type'> => ({
      id: self.id,
      sequence: counts[type]++,
      name: HOUSE_NAME,
    });

    return {
      state: () => [{ ...header('state'), ...self.pose, type: 'state', isCloaked: false, score: self.score }],
      answer(packet, shooter) {
        // The document has each hit sent twice, and the real client scores every acknowledgement.
        if (packet.type !== 'hit' || packet.victim !== self.id || lastHit.get(shooter) === packet.sequence)
          return [];
        lastHit.set(shooter, packet.sequence);
        self.takeHit();
        return [{ ...header('hitAck'), type: 'hitAck', shooter: shooter.id, points: POINTS.hit }];
      },
      leave: () => [{ ...header('leave'), type: 'leave' }],
    };
  },
};
