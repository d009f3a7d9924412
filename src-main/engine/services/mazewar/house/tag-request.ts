import { NO_MISSILE, tagRequest, type TagRequestPacket } from '../dialects/tag-request.ts';
import type { Conduct } from './conduct.ts';
import { HOUSE_NAME } from './house-rat.ts';
import { Strikes } from './strikes.ts';

export const tagRequestConduct: Conduct<TagRequestPacket> = {
  dialect: tagRequest,
  beatMs: 250,
  mannersOf(self) {
    const strikes = new Strikes(self, 1);
    return {
      state() {
        const { x, y, facing } = self.pose;
        const facings = { rat: facing, missile: 'none' } as const;
        return [
          {
            ...self.header(),
            type: 'state',
            x,
            y,
            facings,
            collisionToken: 0,
            missile: NO_MISSILE,
            score: self.score,
            name: HOUSE_NAME,
          },
        ];
      },
      confess() {
        strikes.notice();
        return strikes.due().map(({ shooter, missile: { id, x, y } }) => ({
          ...self.header(),
          type: 'tagRequest',
          shooter,
          missile: id,
          x,
          y,
          facing: self.pose.facing,
        }));
      },
      answer(packet, shooter) {
        const isAwaited = packet.type === 'tagResponse' && strikes.settle(shooter, packet.missile);
        if (isAwaited && packet.victim === self.id) self.takeHit();
        return [];
      },
      // This dialect leaves by falling silent.
      leave: () => [],
    };
  },
};
