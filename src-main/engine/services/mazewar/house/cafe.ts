import { cafe, type CafePacket } from '../dialects/cafe.ts';
import { isSameCell } from '../maze.ts';
import type { Rat } from '../rat.ts';
import type { Conduct } from './conduct.ts';
import { HOUSE_NAME } from './house-rat.ts';

const RELIABLE = 1;

export const cafeConduct: Conduct<CafePacket> = {
  dialect: cafe,
  beatMs: 1000,
  mannersOf(self) {
    const verdicts = new WeakMap<Rat, { request: number; verdict: CafePacket }>();
    const header = (): Omit<CafePacket, 'type'> => ({ ...self.header(), flags: 0, acknowledged: 0 });
    const keepAlive = (): CafePacket => ({ ...header(), type: 'keepAlive', score: self.score });
    const sync = (type: 'syncRequest' | 'syncAck'): CafePacket => ({
      ...header(),
      ...self.pose,
      type,
      name: HOUSE_NAME,
      score: self.score,
    });

    return {
      join: () => [sync('syncRequest')],
      state: () => [{ ...header(), ...self.pose, type: 'move' }, keepAlive()],
      // The real client overlooks the score in a Sync Ack.
      introduce: () => [sync('syncAck'), keepAlive()],
      askName: () => sync('syncRequest'),
      answer(packet, shooter) {
        if (packet.type !== 'killRequest' || packet.victim !== self.id) return [];
        const { x, y, sequence: request } = packet;
        const ack: CafePacket = { ...header(), type: 'ack', to: shooter.id, acknowledged: request };
        // The real client scores every copy of a verdict, so one is repeated only when its request is.
        const earlier = verdicts.get(shooter);
        if (earlier?.request === request) return [ack, earlier.verdict];
        const type = isSameCell(packet, self.pose) ? 'killAccepted' : 'killDenied';
        if (type === 'killAccepted') self.takeHit();
        const verdict: CafePacket = { ...header(), type, flags: RELIABLE, shooter: shooter.id, x, y };
        verdicts.set(shooter, { request, verdict });
        return [ack, verdict];
      },
      leave: () => [{ ...header(), type: 'leave' }],
    };
  },
};
