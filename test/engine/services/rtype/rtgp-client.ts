import { connectUdp } from '#test/support/udp-client.ts';
import { Pilot } from './arcade.ts';
import { maskOf, steer } from './autopilot.ts';

const SHIP = { speed: 250, width: 132, height: 68 };

export function rtgpPacket(
  opcode,
  body = Buffer.alloc(0),
  { id = 0, sequence = 0, ack = 0, flags = 0 } = {},
) {
  const header = Buffer.alloc(16);
  header.set([0xa1, opcode]);
  header.writeUInt16BE(body.length, 2);
  header.writeUInt32BE(id, 4);
  header.writeUInt16BE(sequence, 8);
  header.writeUInt16BE(ack, 10);
  header[12] = flags;
  return Buffer.concat([header, body]);
}

export class RtgpClient extends Pilot {
  sequence = 0;
  acknowledges = true;
  /** Every datagram, resent ones too. */
  readonly datagrams: Buffer[] = [];
  readonly #seen = new Set<number>();
  readonly #unacknowledged = new Map<number, Buffer>();
  #steps = 0;

  static async open(port: number) {
    const client = new RtgpClient(await connectUdp(port));
    client.udp.socket.on('message', (datagram) => client.#hear(datagram));
    return client;
  }

  /** Connects and, given a code, joins that lobby as the real client does. */
  static async connect(port: number, code?: string) {
    const client = await RtgpClient.open(port);
    client.send(0x01);
    await client.take(0x02);
    if (code) await client.join(code);
    return client;
  }

  join(code: string) {
    this.send(0x0d, Buffer.from(code));
    return this.take(0x0e);
  }

  send(opcode: number, body: Buffer | number[] = [], flags = 1) {
    const sequence = this.sequence++ & 0xffff;
    const packet = rtgpPacket(opcode, Buffer.from(body), { id: this.id, sequence, flags });
    if (flags & 1) this.#unacknowledged.set(sequence, packet);
    this.udp.send(packet);
  }

  /** Resolves when the host has dealt with everything sent before. */
  async ping() {
    this.send(0xf0, [], 0);
    await this.take(0xf1);
  }

  act() {
    if (this.#steps++ % 4 === 0) for (const packet of this.#unacknowledged.values()) this.udp.send(packet);
    const own = this.sky.get(this.id);
    if (this.isFlying && own) this.send(0x20, [maskOf(steer(own, this.sightings, SHIP)), 0], 0);
    else if (this.id && this.#steps % 20 === 0) this.send(0xf1, [], 0);
  }

  #hear(datagram: Buffer) {
    const [type, sequence, flags, body] = [
      datagram[1],
      datagram.readUInt16BE(8),
      datagram[12],
      datagram.subarray(16),
    ];
    this.datagrams.push(datagram);
    if (type === 0x02) this.id = body.readUInt32BE();
    if (flags & 2) this.#unacknowledged.delete(datagram.readUInt16BE(10));
    if (flags & 1 && this.acknowledges)
      this.udp.send(
        rtgpPacket(0xf2, undefined, {
          id: this.id,
          sequence: this.sequence++ & 0xffff,
          ack: sequence,
          flags: 2,
        }),
      );
    if (flags & 1 && this.#seen.has(sequence)) return;
    if (flags & 1) this.#seen.add(sequence);

    if (type === 0x10) {
      const kind = ['ship', 'enemy', body[5] >= 50 ? 'shot' : 'own shot', 'pickup'][body[4]] ?? 'enemy';
      this.sky.set(body.readUInt32BE(), {
        kind,
        types: `${body[4]},${body[5]}`,
        x: body.readFloatBE(6),
        y: body.readFloatBE(10),
        vx: 0,
        vy: 0,
      });
    }
    if (type === 0x12) this.sky.delete(body.readUInt32BE());
    for (let at = 5; type === 0x15 && at < body.length; at += 12) {
      const [x, y, vx, vy] = [4, 6, 8, 10].map((offset) => body.readInt16BE(at + offset) / 16);
      Object.assign(this.sky.get(body.readUInt32BE(at)) ?? {}, { x, y, vx, vy });
    }
    this.note({ type, flags, body });
  }
}
