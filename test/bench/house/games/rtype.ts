import { FLAG, FULL_LEAN, HEADER_BYTES, OPCODE, readHeader, writeHeader } from '#shared/games/rtype/rtgp.ts';
import type { View } from '#shared/games/rtype/view.ts';
import { anyOf, eachPhone, nowAndThen, Pending, type Pastime } from '../pastime.ts';

const PING_MS = 2000;
const STEERING_MS = 100;
const MIDDLE = 540;

/** A ship sets off towards the middle of the sky and stops, in turn. */
export const rtype: Pastime = {
  title: 'R-Type',
  seats: 4,
  mostMatches: 16,
  tickMs: 1000 / 30,
  play: eachPhone(async (phone, answered) => {
    const heading = new Pending<number>(answered);
    let [id, sequence] = [0, 0];
    let view: View | undefined;
    const ownShip = () =>
      view?.phase === 'playing' && view.things.find(([thing, look]) => thing === id && look === 'ship');

    function send(type: keyof typeof OPCODE, payload: number[] = [], ack?: number): void {
      const datagram = Uint8Array.of(...new Uint8Array(HEADER_BYTES), ...payload);
      const flags = ack === undefined ? 0 : FLAG.ack;
      writeHeader(datagram, { opcode: OPCODE[type], userId: id, sequence: sequence++, ack: ack ?? 0, flags });
      socket.send(datagram);
    }

    const socket = await phone.play('rtype', (datagram) => {
      const header = readHeader(datagram);
      if (header.flags & FLAG.reliable) send('ack', [], header.sequence);
      if (header.opcode === OPCODE.ping) send('pong');
      else if (header.opcode === OPCODE.accept) {
        id = datagram.readUInt32BE(HEADER_BYTES);
        send('board');
      } else if (header.opcode === OPCODE.view) {
        view = JSON.parse(datagram.toString('utf8', HEADER_BYTES));
        const ship = ownShip();
        if (ship) heading.see(Math.sign(ship[5]));
        else heading.forget();
      }
    });
    send('connect');
    phone.stage.every(PING_MS, () => send('ping'));
    nowAndThen(phone, STEERING_MS, () => {
      const [me, ship] = [view?.pilots.find((pilot) => pilot.id === id), ownShip()];
      if (me && !me.isReady) send('ready', [1]);
      if (!ship || heading.isWaiting) return;
      const [, , , y, , vy] = ship;
      const way = vy === 0 ? Math.sign(MIDDLE + 0.5 - y) : 0;
      heading.expect(way);
      send('steer', [0, way * FULL_LEAN, anyOf([0, 1])]);
    });
  }),
};
