import { ByteReader } from '#engine/kit/byte-reader.ts';
import { ByteWriter } from '#engine/kit/byte-writer.ts';
import { connectUdp } from '#test/support/udp-client.ts';
import { padded, Pilot } from './arcade.ts';
import { maskOf, steer } from './autopilot.ts';

const SHIP = { speed: 300, width: 50, height: 26 };

/** By entity type, and for a fired shot by weapon. */
const SPRITES = { 1: [33, 15], 2: [33, 36], 5: [16, 16] };
const FIRED_SPRITES = [
  [17, 12],
  [81, 16],
];

export function rtPacket(order, type, write = (writer) => writer, { flags = 0, sequence = 0 } = {}) {
  return write(new ByteWriter(order).u16(0x5254).u8(type).u8(flags).u32(sequence).u32(0)).finish();
}

export const documentedConnect = (name = 'Ada', version = 1) =>
  rtPacket('big', 0x01, (writer) => writer.u8(version).bytes(padded(name, 32)).u32(77));

/** The header twice, and garbage after the name. */
export function realConnect(name = 'Ada') {
  const field = Buffer.alloc(32, 0xcc);
  field.write(`${name}\0`);
  return rtPacket('little', 0x01, (writer) =>
    writer.bytes(rtPacket('little', 0x01)).u8(1).bytes(field).u32(0),
  );
}

/** Like the real client, it acknowledges nothing, repeats its sequence number, and is silent without a ship. */
export class RealClient extends Pilot {
  ownShip: number | undefined;
  holdsFire = false;
  /** Called with all that it draws, at each tick. */
  onFrame?: (drawings) => void;
  readonly #sprites = new Map<number, number[]>();

  static async connect(port: number, name?: string) {
    const client = new RealClient(await connectUdp(port));
    client.udp.socket.on('message', (datagram) => client.#hear(datagram));
    client.udp.send(realConnect(name));
    while (client.ownShip === undefined) await client.take(0x21);
    return client;
  }

  send(type: number, write = (writer) => writer) {
    this.udp.send(
      rtPacket('little', type, (writer) => write(writer.u32(this.id)), { flags: 1, sequence: 5 }),
    );
  }

  act() {
    const own = this.sky.get(this.ownShip);
    if (!own) return;
    const mask = this.isFlying ? maskOf(steer(own, this.sightings, SHIP)) : 0;
    this.send(0x10, (writer) => writer.u16(this.holdsFire ? mask & 15 : mask).u32(0));
  }

  #hear(datagram: Buffer) {
    const [type, flags, body] = [datagram[2], datagram[3], datagram.subarray(12)];
    const reader = new ByteReader(body, 'little');
    if (type === 0x21) {
      const id = reader.u32();
      const kind = { 1: 'ship', 2: 'enemy', 5: 'shot' }[reader.u8()];
      this.sky.set(id, { kind, x: reader.i16(), y: reader.i16(), vx: 0, vy: 0 });
      this.#sprites.set(id, SPRITES[body[4]]);
      if (body[15]) [this.ownShip, this.id] = [id, id - 10_000];
    }
    if (type === 0x22) this.sky.delete(reader.u32());
    if (type === 0x44) this.#sprites.set(body.readUInt32LE(4), FIRED_SPRITES[body[16]]);
    if (type === 0x24) this.#draw(reader);
    this.note({ type, flags, body });
  }

  #draw(reader: ByteReader) {
    const drawings = Array.from({ length: reader.u16() }, () => {
      const [id, left, top, scale] = [reader.u32(), reader.i16(), reader.i16(), reader.skip(2).u16() / 1000];
      const [width, height] = this.#sprites.get(id).map((side) => side * scale);
      const [x, y] = [left + width / 2, top + height / 2];
      this.follow(id, x, y);
      return { kind: this.sky.get(id)?.kind ?? 'own shot', x, y, width, height };
    });
    this.onFrame?.(drawings);
  }
}

export class DocumentedClient extends Pilot {
  sequence = 1;
  acknowledges = true;
  readonly datagrams: Buffer[] = [];
  readonly #seen = new Set<number>();

  static async open(port: number) {
    const client = new DocumentedClient(await connectUdp(port));
    client.udp.socket.on('message', (datagram) => client.#hear(datagram));
    return client;
  }

  static async connect(port: number, name?: string) {
    const client = await DocumentedClient.open(port);
    client.udp.send(documentedConnect(name));
    await client.take(0x02);
    return client;
  }

  send(type: number, write, flags = 0) {
    this.udp.send(rtPacket('big', type, write, { flags, sequence: this.sequence++ }));
  }

  /** Resolves when the host has dealt with everything sent before. */
  ping(time = 0) {
    this.send(0x71, (writer) => writer.u32(time));
    return this.take(0x72);
  }

  act() {
    const own = this.sky.get(this.id);
    if (!this.id) this.udp.send(documentedConnect());
    else if (!own || !this.isFlying) this.send(0x05, (writer) => writer.u32(this.id));
    else
      this.send(0x10, (writer) =>
        writer
          .u32(this.id)
          .u16(maskOf(steer(own, this.sightings, SHIP)))
          .u32(0),
      );
  }

  #hear(datagram: Buffer) {
    const [type, flags, sequence, body] = [
      datagram[2],
      datagram[3],
      datagram.readUInt32BE(4),
      datagram.subarray(12),
    ];
    this.datagrams.push(datagram);
    if (flags & 1 && this.acknowledges) this.send(0x70, (writer) => writer.u32(sequence).u32(0));
    if (flags & 1 && this.#seen.has(sequence)) return;
    this.#seen.add(sequence);

    const reader = new ByteReader(body);
    const place = () => ({ x: (reader.u16() / 65535) * 2048, y: (reader.u16() / 65535) * 1536 });
    if (type === 0x02) this.id = reader.u32();
    if (type === 0x21) {
      const id = reader.u32();
      const kind = { 0x00: 'ship', 0x10: 'own shot', 0x11: 'shot', 0x20: 'pickup' }[reader.u8()] ?? 'enemy';
      this.sky.set(id, { kind, ...place(), vx: 0, vy: 0 });
    }
    if (type === 0x22) this.sky.delete(reader.u32());
    for (let left = type === 0x20 ? reader.skip(4).u16() : 0; left > 0; left--) {
      const seen = this.sky.get(reader.u32()) ?? {};
      reader.skip(1);
      Object.assign(seen, place(), { vx: (reader.i16() / 32767) * 500, vy: (reader.i16() / 32767) * 500 });
      reader.skip(2);
    }
    this.note({ type, flags, body });
  }
}
