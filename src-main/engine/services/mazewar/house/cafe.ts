import { cafe, type CafePacket } from '../dialects/cafe.ts';
import { isSameCell } from '#shared/games/mazewar/maze.ts';
import type { Rat } from '../rat.ts';
import type { Conduct } from './conduct.ts';

const RELIABLE = 1;

export const cafeConduct: Conduct<CafePacket> = {
  dialect: cafe,
  beatMs: 1000,
  mannersOf(self) {
    const { body } = self;
    const verdicts = new WeakMap<Rat, { request: number; verdict: CafePacket }>();
    const accused = new WeakSet<Rat>();
    const header = (): Omit<CafePacket, 'type'> => ({ ...self.header(), flags: 0, acknowledged: 0 });
    const keepAlive = (): CafePacket => ({ ...header(), type: 'keepAlive', score: body.score });
    const sync = (type: 'syncRequest' | 'syncAck'): CafePacket => ({
      ...header(),
      ...body.pose,
      type,
      name: self.name,
      score: body.score,
    });

    function hearVerdict(verdict: CafePacket & { shooter: number }, victim: Rat): CafePacket[] {
      if (verdict.shooter !== self.id || !accused.delete(victim)) return [];
      if (verdict.type === 'killAccepted') body.scoreHit(victim);
      return [{ ...header(), type: 'ack', to: victim.id, acknowledged: verdict.sequence }];
    }

    return {
      join: () => [sync('syncRequest')],
      state: () => [{ ...header(), ...body.pose, type: 'move' }, keepAlive()],
      // The real client overlooks the score in a Sync Ack.
      introduce: () => [sync('syncAck'), keepAlive()],
      askName: () => sync('syncRequest'),
      strike(victim) {
        const { x, y } = victim.sighting ?? body.pose;
        accused.add(victim);
        return [{ ...header(), type: 'killRequest', flags: RELIABLE, victim: victim.id, x, y }];
      },
      answer(packet, shooter) {
        if (packet.type === 'killAccepted' || packet.type === 'killDenied')
          return hearVerdict(packet, shooter);
        if (packet.type !== 'killRequest' || packet.victim !== self.id) return [];
        const { x, y, sequence: request } = packet;
        const ack: CafePacket = { ...header(), type: 'ack', to: shooter.id, acknowledged: request };
        // The real client scores every copy of a verdict, so one is repeated only when its request is.
        const earlier = verdicts.get(shooter);
        if (earlier?.request === request) return [ack, earlier.verdict];
        const type = isSameCell(packet, body.pose) ? 'killAccepted' : 'killDenied';
        if (type === 'killAccepted') body.takeHit(shooter);
        const verdict: CafePacket = { ...header(), type, flags: RELIABLE, shooter: shooter.id, x, y };
        verdicts.set(shooter, { request, verdict });
        return [ack, verdict];
      },
      leave: () => [{ ...header(), type: 'leave' }],
    };
  },
};
