import { NO_MISSILE, tagRequest, type TagRequestPacket } from '../dialects/tag-request.ts';
import { Claims } from './claims.ts';
import type { Conduct } from './conduct.ts';
import { Strikes } from './strikes.ts';

export const tagRequestConduct: Conduct<TagRequestPacket> = {
  dialect: tagRequest,
  beatMs: 250,
  mannersOf(self) {
    const { body } = self;
    const strikes = new Strikes(self, 1);
    const claims = new Claims(body, (shot) => shot);
    return {
      state() {
        const { x, y, facing } = body.pose;
        const { missile } = body;
        const facings = { rat: facing, missile: missile?.facing ?? 'none' } as const;
        return [
          {
            ...self.header(),
            type: 'state',
            x,
            y,
            facings,
            collisionToken: 0,
            missile: missile ? { ...missile, id: missile.number } : NO_MISSILE,
            score: body.score,
            name: self.name,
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
          facing: body.pose.facing,
        }));
      },
      answer(packet, shooter) {
        if (packet.type === 'tagRequest' && packet.shooter === self.id) {
          const { missile } = packet;
          const victim = claims.rule(missile, shooter);
          return victim === undefined ? [] : [{ ...self.header(), type: 'tagResponse', victim, missile }];
        }
        const isAwaited = packet.type === 'tagResponse' && strikes.settle(shooter, packet.missile);
        if (isAwaited && packet.victim === self.id) body.takeHit(shooter);
        return [];
      },
      // This dialect leaves by falling silent.
      leave: () => [],
    };
  },
};
