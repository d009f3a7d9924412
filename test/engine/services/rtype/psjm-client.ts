import { inflateSync } from 'node:zlib';
import { connectUdp } from '#test/support/udp-client.ts';
import { padded, Pilot, textOf } from './arcade.ts';
import { steer } from './autopilot.ts';

export const KEY = { up: 0, down: 1, left: 2, right: 3, shoot: 4, stop: 5, force: 6, keepAlive: 7 };
const SHIP = { speed: 500, width: 112, height: 101 };
const TEMPLATES = {
  player: ['ship', 112, 101],
  basic_shot: ['own shot', 15, 15],
  enemy_basic_shot: ['shot', 16, 4],
  powerUpAddLife: ['pickup', 100, 100],
  background1: ['scenery', 0, 0],
  obstacle1: ['enemy', 160, 160],
  bat: ['enemy', 172, 138],
  canon: ['enemy', 277, 182],
  clam: ['enemy', 346, 284],
  helice: ['enemy', 142, 37],
};

export function psjmPacket(id: number, type: number, body = Buffer.alloc(0)) {
  const header = Buffer.from([0x93, id, 0, 0, 0, 0, type, 0, 0, 0, 0]);
  header.writeUInt32BE(body.length, 7);
  return Buffer.concat([header, body]);
}

export const wordsOf = (body: Buffer) =>
  Array.from({ length: body.length / 8 }, (_, index) => textOf(body.subarray(index * 8, index * 8 + 8)));

export class PsjmClient extends Pilot {
  ownShip: number | undefined;
  /** The latest values of each component of its own ship, by tag. */
  own: Record<number, number[]> = {};
  /** Spawns of entities that it already had, of which the real client would make second copies. */
  copies = 0;
  #steps = 0;

  static async connect(port: number) {
    const client = new PsjmClient(await connectUdp(port));
    client.udp.socket.on('message', (datagram) => client.#hear(datagram));
    client.send(0x01);
    [client.id] = await client.take(0x02);
    return client;
  }

  static async register(port: number, name: string, password = 'secret') {
    const client = await PsjmClient.connect(port);
    client.sendCredentials(0x13, name, password);
    await client.take(0x14);
    return client;
  }

  send(type: number, body: Buffer | number[] | string = []) {
    this.udp.send(psjmPacket(this.id, type, Buffer.from(body)));
  }

  ask(type: number, body, answer: number) {
    this.send(type, body);
    return this.take(answer);
  }

  sendCredentials(type: number, name: string, password: string) {
    this.send(type, Buffer.concat([padded(name, 8), padded(password, 8)]));
  }

  press(kind: number, amount = 1) {
    const body = Buffer.alloc(9, kind);
    body.writeDoubleBE(amount, 1);
    this.send(0x04, body);
  }

  async create() {
    return String(await this.ask(0x0c, [], 0x0d));
  }

  async join(code: string) {
    return String(await this.ask(0x0e, code, 0x10));
  }

  async profile() {
    return wordsOf(await this.ask(0x1c, [], 0x1d));
  }

  act() {
    const own = this.sky.get(this.ownShip);
    if (this.#steps++ % 100 === 0) this.press(KEY.keepAlive);
    if (!own || !this.isFlying) return;
    const { x, y } = steer(own, this.sightings, SHIP);
    this.press(KEY.stop);
    if (x) this.press(x < 0 ? KEY.left : KEY.right);
    if (y) this.press(y < 0 ? KEY.up : KEY.down);
    this.press(KEY.shoot);
  }

  #hear(datagram: Buffer) {
    const [type, body] = [datagram[6], datagram.subarray(11)];
    if (type === 0x08) {
      const id = body.readUInt32BE(4);
      const [kind, width, height] = TEMPLATES[body.toString('ascii', 8, body.length - 3)];
      if (this.sky.has(id)) this.copies++;
      this.sky.set(id, { kind, width, height, x: 0, y: 0, vx: 0, vy: 0 });
    }
    if (type === 0x09) this.sky.delete(body.readUInt32BE(4));
    if (type === 0x0a) this.ownShip = body.readUInt32BE(4);
    if (type === 0x12) this.sky.clear();
    if (type === 0x16) this.#readStates(body);
    if (type === 0x17)
      this.#readStates(inflateSync(body.subarray(4), { maxOutputLength: body.readUInt32LE() }));
    this.note({ type, body });
  }

  #readStates(body: Buffer) {
    let at = 0;
    const varint = () => {
      let value = 0;
      for (let shift = 0; shift === 0 || body[at - 1] & 0x80; shift += 7)
        value |= (body[at++] & 0x7f) << shift;
      return value;
    };
    for (let left = varint(); left > 0; left--) {
      const [id, length] = [varint(), varint()];
      const components = {};
      for (const end = at + length; at < end;) {
        const tag = body[at++];
        components[tag] = Array.from({ length: [5, 2, 1, 3][tag] }, varint);
      }
      if (id === this.ownShip) this.own = components;
      const [x, y, , scale] = components[0].map((value) => value / 100);
      const { width = 0, height = 0 } = this.sky.get(id) ?? {};
      this.follow(id, x + (width * scale) / 2, y + (height * scale) / 2);
    }
  }
}
