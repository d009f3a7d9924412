import { mw, type MwPacket } from '../dialects/mw.ts';
import type { Rat } from '../rat.ts';
import type { Conduct } from './conduct.ts';

const REMEMBERED_TAGS = 5;

export const mwConduct: Conduct<MwPacket> = {
  dialect: mw,
  beatMs: 500,
  mannersOf(self) {
    const { body } = self;
    /** Counts its lives, so that each can be taken once. */
    let tagKey = 1;
    const takenBy = new WeakMap<Rat, readonly number[]>();
    const taken = new WeakMap<Rat, number>();
    const accused = new WeakSet<Rat>();
    const state = (): MwPacket => ({
      ...self.header(),
      ...body.pose,
      type: 'state',
      score: body.score,
      tagKey,
    });

    function hearVerdict(packet: MwPacket, rat: Rat): void {
      if (packet.type !== 'taggedAck' || packet.shooter !== self.id || !accused.delete(rat)) return;
      if (!packet.isAccepted) return;
      taken.set(rat, packet.tagKey);
      body.scoreHit(rat);
    }

    return {
      state: () => [state()],
      // From a stranger's first state until it has the name, the real client floods the network with requests.
      introduce: () => [state(), { ...self.header(), type: 'name', name: self.name }],
      askName: ({ id }) => ({ ...self.header(), type: 'nameRequest', target: id, isRejected: false }),
      strike(victim) {
        // Its next state may be a second away, and a repeated key would cost it points again.
        if (taken.get(victim) === victim.tagKey) return [];
        accused.add(victim);
        return [{ ...self.header(), type: 'tagged', victim: victim.id, tagKey: victim.tagKey }];
      },
      answer(packet, shooter) {
        hearVerdict(packet, shooter);
        if (packet.type !== 'tagged' || packet.victim !== self.id) return [];
        if (packet.tagKey === tagKey) {
          takenBy.set(shooter, [...(takenBy.get(shooter) ?? []), tagKey++].slice(-REMEMBERED_TAGS));
          body.takeHit(shooter);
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
