import { versionZero, type VersionZeroPacket } from '../dialects/version-zero.ts';
import type { Pose } from '#shared/games/mazewar/maze.ts';
import { Claims } from './claims.ts';
import type { Conduct } from './conduct.ts';
import { Strikes } from './strikes.ts';

const MOST_UNANSWERED = 4;

export const versionZeroConduct: Conduct<VersionZeroPacket> = {
  dialect: versionZero,
  beatMs: 100,
  mannersOf(self) {
    const { body } = self;
    const strikes = new Strikes(self, MOST_UNANSWERED);
    // A tag names only the missile, so the upper half of its id tells whose it is.
    const idOf = (shot: number): number => (self.id << 16) + shot;
    const claims = new Claims(body, idOf);
    let announced = 0;
    const rat = (): Omit<VersionZeroPacket, 'type'> & Pose & { score: number } => ({
      ...self.header(),
      ...body.pose,
      name: self.name,
      score: body.score,
    });

    return {
      state() {
        if (!body.missile) return [{ ...rat(), type: 'state' }];
        const type = announced === body.shots ? 'stateWithMissile' : 'fire';
        announced = body.shots;
        return [{ ...rat(), type, missile: { ...body.missile, id: idOf(body.shots) } }];
      },
      confess() {
        // The victim's word is final here, so it does not wait for the shooter's.
        const shooter = strikes.notice();
        if (shooter) body.takeHit(shooter);
        return strikes
          .due()
          .map(({ missile }) => ({ ...rat(), type: 'tagged', missile: { facing: 'north', ...missile } }));
      },
      answer(packet, shooter) {
        if (packet.type === 'taggedAck') strikes.settle(shooter, packet.missile.id);
        if (packet.type !== 'tagged' || claims.rule(packet.missile.id, shooter) === undefined) return [];
        return [{ ...rat(), type: 'taggedAck', missile: packet.missile }];
      },
      leave: () => [{ ...rat(), type: 'quit' }],
    };
  },
};
