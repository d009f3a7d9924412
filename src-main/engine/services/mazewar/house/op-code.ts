import { opCode, type OpCodePacket } from '../dialects/op-code.ts';
import type { Conduct } from './conduct.ts';
import { HOUSE_NAME } from './house-rat.ts';
import { Strikes } from './strikes.ts';

const NO_MISSILE = { x: -1, y: -1, id: 0 };

export const opCodeConduct: Conduct<OpCodePacket> = {
  dialect: opCode,
  beatMs: 200,
  mannersOf(self) {
    const strikes = new Strikes(self, 1);
    const heartbeat = (): OpCodePacket => ({
      ...self.header(),
      ...self.pose,
      type: 'heartbeat',
      missile: NO_MISSILE,
      score: self.score,
    });

    return {
      state: () => [heartbeat()],
      introduce: () => [heartbeat(), { ...self.header(), type: 'nameResponse', name: HOUSE_NAME }],
      askName: ({ id }) => ({ ...self.header(), type: 'nameRequest', target: id }),
      confess() {
        strikes.notice();
        return strikes.due().map(({ shooter, missile }) => ({
          ...self.header(),
          type: 'killed',
          shooter,
          missile: missile.id,
        }));
      },
      answer(packet, shooter) {
        const isAwaited = packet.type === 'killConfirmed' && strikes.settle(shooter, packet.missile);
        if (isAwaited && packet.victim === self.id) self.takeHit();
        return [];
      },
      // The real client exits on a Leave from a rat that it does not list. The heartbeat makes sure that it does.
      leave: () => [heartbeat(), { ...self.header(), type: 'leave' }],
    };
  },
};
