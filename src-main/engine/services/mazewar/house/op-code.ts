import { opCode, type OpCodePacket } from '../dialects/op-code.ts';
import { Claims } from './claims.ts';
import type { Conduct } from './conduct.ts';
import { Strikes } from './strikes.ts';

const NO_MISSILE = { x: -1, y: -1, id: 0 };

const idOf = (shot: number): number => shot & 0xff;

export const opCodeConduct: Conduct<OpCodePacket> = {
  dialect: opCode,
  beatMs: 200,
  mannersOf(self) {
    const { body } = self;
    const strikes = new Strikes(self, 1);
    const claims = new Claims(body, idOf);
    const heartbeat = (): OpCodePacket => ({
      ...self.header(),
      ...body.pose,
      type: 'heartbeat',
      missile: body.missile ? { ...body.missile, id: idOf(body.missile.number) } : NO_MISSILE,
      score: body.score,
    });

    return {
      state: () => [heartbeat()],
      introduce: () => [heartbeat(), { ...self.header(), type: 'nameResponse', name: self.name }],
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
        if (packet.type === 'killed' && packet.shooter === self.id) {
          const { missile } = packet;
          const victim = claims.rule(missile, shooter);
          return victim === undefined ? [] : [{ ...self.header(), type: 'killConfirmed', victim, missile }];
        }
        const isAwaited = packet.type === 'killConfirmed' && strikes.settle(shooter, packet.missile);
        if (isAwaited && packet.victim === self.id) body.takeHit(shooter);
        return [];
      },
      // The real client exits on a Leave from a rat that it does not list. The heartbeat makes sure that it does.
      leave: () => [heartbeat(), { ...self.header(), type: 'leave' }],
    };
  },
};
