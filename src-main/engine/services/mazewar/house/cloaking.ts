import { cloaking, type CloakingPacket } from '../dialects/cloaking.ts';
import { POINTS } from '#shared/games/mazewar/points.ts';
import type { Rat } from '../rat.ts';
import type { Conduct } from './conduct.ts';

export const cloakingConduct: Conduct<CloakingPacket> = {
  dialect: cloaking,
  beatMs: 1000,
  mannersOf(self) {
    const { body } = self;
    const counts = { state: 0, hit: 0, hitAck: 0, leave: 0 };
    const lastHit = new WeakMap<Rat, number>();
    const accused = new WeakSet<Rat>();
    const header = (type: keyof typeof counts): Omit<CloakingPacket, 'type'> => ({
      id: self.id,
      sequence: counts[type]++ & 0xffff,
      name: self.name,
    });

    return {
      state: () => [{ ...header('state'), ...body.pose, type: 'state', isCloaked: false, score: body.score }],
      strike(victim) {
        accused.add(victim);
        return [{ ...header('hit'), type: 'hit', victim: victim.id }];
      },
      answer(packet, shooter) {
        if (packet.type === 'hitAck' && packet.shooter === self.id && accused.delete(shooter))
          body.scoreHit(shooter);
        // The document has each hit sent twice, and the real client scores every acknowledgement.
        if (packet.type !== 'hit' || packet.victim !== self.id || lastHit.get(shooter) === packet.sequence)
          return [];
        lastHit.set(shooter, packet.sequence);
        body.takeHit(shooter);
        return [{ ...header('hitAck'), type: 'hitAck', shooter: shooter.id, points: POINTS.hit }];
      },
      leave: () => [{ ...header('leave'), type: 'leave' }],
    };
  },
};
