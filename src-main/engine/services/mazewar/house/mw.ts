import { mw, type MwPacket } from '../dialects/mw.ts';
import type { Rat } from '../rat.ts';
import type { Conduct } from './conduct.ts';
import { HOUSE_NAME } from './house-rat.ts';

const REMEMBERED_TAGS = 5;

export const mwConduct: Conduct<MwPacket> = {
  dialect: mw,
  beatMs: 500,
  mannersOf(self) {
    /** Counts its lives, so that each can be taken once. */
    let tagKey = 1;
    const takenBy = new WeakMap<Rat, readonly number[]>();
    const state = (): MwPacket => ({
      ...self.header(),
      ...self.pose,
      type: 'state',
      score: self.score,
      tagKey,
    });

    return {
      state: () => [state()],
      // From a stranger's first state until it has the name, the real client floods the network with requests.
      introduce: () => [state(), { ...self.header(), type: 'name', name: HOUSE_NAME }],
      askName: ({ id }) => ({ ...self.header(), type: 'nameRequest', target: id, isRejected: false }),
      answer(packet, shooter) {
        if (packet.type !== 'tagged' || packet.victim !== self.id) return [];
        if (packet.tagKey === tagKey) {
          takenBy.set(shooter, [...(takenBy.get(shooter) ?? []), tagKey++].slice(-REMEMBERED_TAGS));
          self.takeHit();
        }
        const isAccepted = takenBy.get(shooter)?.includes(packet.tagKey) ?? false;
        return [
          {
            ...self.header(),
            type: 'taggedAck',
            shooter: shooter.id,
            isAccepted,
            tagKey: isAccepted ? packet.tagKey : 0,
          },
        ];
      },
      leave: () => [{ ...self.header(), type: 'leave' }],
    };
  },
};
