import { versionZero, type VersionZeroPacket } from '../dialects/version-zero.ts';
import type { Pose } from '../maze.ts';
import type { Conduct } from './conduct.ts';
import { HOUSE_NAME } from './house-rat.ts';
import { Strikes } from './strikes.ts';

const MOST_UNANSWERED = 4;

export const versionZeroConduct: Conduct<VersionZeroPacket> = {
  dialect: versionZero,
  beatMs: 100,
  mannersOf(self) {
    const strikes = new Strikes(self, MOST_UNANSWERED);
    const rat = (): Omit<VersionZeroPacket, 'type'> & Pose & { score: number } => ({
      ...self.header(),
      ...self.pose,
      name: HOUSE_NAME,
      score: self.score,
    });

    return {
      state: () => [{ ...rat(), type: 'state' }],
      confess() {
        // The victim's word is final here, so it does not wait for the shooter's.
        if (strikes.notice()) self.takeHit();
        return strikes
          .due()
          .map(({ missile }) => ({ ...rat(), type: 'tagged', missile: { facing: 'north', ...missile } }));
      },
      answer(packet, shooter) {
        if (packet.type === 'taggedAck') strikes.settle(shooter, packet.missile.id);
        return [];
      },
      leave: () => [{ ...rat(), type: 'quit' }],
    };
  },
};
