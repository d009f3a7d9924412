// A Snowfight client for tests. It spells the protocol for itself, so that a slip in the service cannot hide.
import { setImmediate } from 'node:timers/promises';
import { snowfight } from '#engine/services/snowfight/service.ts';
import { hex } from '#test/support/bytes.ts';
import { hostService } from '#test/support/engine.ts';
import { connectUdp, type UdpClient } from '#test/support/udp-client.ts';

const bits = (value: number, count: number) => [...value.toString(2).padStart(count, '0')].reverse().join('');
const u32 = (value: number) => (value < 256 ? `00${bits(value, 8)}` : `10${bits(value, 16)}`);
const f32 = (value: number) => bits(new Uint32Array(Float32Array.of(value).buffer)[0], 32);
const pack = (text: string) =>
  Buffer.from(text.match(/.{1,8}/g).map((byte) => parseInt([...byte].reverse().join(''), 2)));

function parse(payload: Buffer) {
  let at = 0;
  const read = (count: number) => {
    let value = 0;
    for (let place = 0; place < count; place++, at++)
      value += ((payload[at >> 3] >> (at & 7)) & 1) * 2 ** place;
    return value;
  };
  const number = () => read(8 * (read(2) + 1));
  const float = () => new Float32Array(Uint32Array.of(read(32)).buffer)[0];
  const maybe = (next) => (read(1) ? next() : undefined);
  const entity = () => {
    const [id, variant] = [number(), read(2)];
    if (variant === 2) return { id, kind: 'dead' };
    const place = { id, x: float(), y: float(), z: float() };
    const own = variant
      ? {
          kind: 'player',
          movement: read(8),
          holding: maybe(number),
          breaking: maybe(number),
          owner: number(),
        }
      : { kind: read(1) ? 'mushroom' : 'tree', durability: maybe(float) };
    return { ...place, ...own, health: number(), maxHealth: number() };
  };
  const list = (next) => Array.from({ length: number() }, next);
  const [isResponse, first] = [read(1), number()];
  if (!isResponse)
    return read(1)
      ? { type: 'game-over', hasWon: read(1) === 1 }
      : { type: 'snapshot', entities: list(entity) };
  const type = ['error', 'pong', 'connect'][read(2)];
  if (type === 'error') return { type, channel: first, text: String(Buffer.from(list(() => read(8)))) };
  return type === 'pong' ? { type, channel: first } : { type, player: number(), entities: list(entity) };
}

export class Fighter {
  readonly messages = [];
  readonly world = new Map();
  readonly unacknowledged = new Map<number, Buffer>();
  sequence = 0;
  owner = 0;
  hasEnded = false;
  acknowledges = true;
  readonly #chunks = new Map<number, { bodies: Buffer[]; count?: number; isDone?: boolean }>();

  constructor(
    readonly client: UdpClient,
    readonly form = 'real',
  ) {
    client.socket.on('message', (datagram) => this.#hear(datagram));
  }

  get me() {
    return [...this.world.values()].find(({ owner }) => owner === this.owner);
  }

  last(type: string) {
    return this.messages.findLast((message) => message.type === type);
  }

  request(type: 'ping' | 'init', channel = 0) {
    this.#send(0, u32(channel) + (type === 'init' ? '1' : '0'));
  }

  move(direction: number) {
    this.#send(1, `01${bits(direction, 8)}`);
  }

  break(id: number) {
    this.#send(1, `001${u32(id)}`);
  }

  throw({ x, y, z }) {
    this.#send(1, `10${f32(x)}${f32(y)}${f32(z)}`);
  }

  resend() {
    for (const datagram of this.unacknowledged.values()) this.client.send(datagram);
  }

  #send(variant: number, body: string) {
    const header = Buffer.of(0x05, 0, this.sequence >> 8, this.sequence);
    const datagram = Buffer.concat([header, pack((this.form === 'real' ? variant : u32(variant)) + body)]);
    this.unacknowledged.set(this.sequence, datagram);
    this.sequence = (this.sequence + 1) % 65536;
    this.client.send(datagram);
  }

  #hear(datagram: Buffer) {
    const [flags, chunk] = datagram;
    const sequence = datagram.readUInt16BE(2);
    if (flags & 8) return void (this.hasEnded = true);
    if (flags & 2) return void this.unacknowledged.delete(sequence);
    if (flags & 1 && this.acknowledges) this.client.send(Buffer.of(6, ...datagram.subarray(1, 4)));
    if (!this.#chunks.has(sequence)) this.#chunks.set(sequence, { bodies: [] });
    const parts = this.#chunks.get(sequence);
    parts.bodies[chunk] = datagram.subarray(4);
    if (flags & 4) parts.count = chunk + 1;
    if (parts.isDone || parts.bodies.filter(Boolean).length !== parts.count) return;
    parts.isDone = true;
    const message = parse(Buffer.concat(parts.bodies));
    this.messages.push(message);
    if (message.type === 'connect') this.owner = message.player;
    for (const entity of message.entities ?? []) this.world.set(entity.id, entity);
  }
}

export const SALT = hex('12345678');
export const seasoningFor = (pepper: Buffer) => Buffer.from(pepper.map((byte, index) => byte ^ SALT[index]));

export async function hostSnowfight(values = {}) {
  const hosted = await hostService(snowfight, values);

  async function connect({ form = 'real', port = hosted.port('udp') } = {}) {
    const client = await connectUdp(port);
    client.send(seasoningFor(await client.ask(SALT)));
    return new Fighter(client, form);
  }

  /** Lets datagrams travel, and moves the clock on by `stepMs` a turn, until something holds. */
  async function until(holds: () => unknown, stepMs = 0) {
    const deadline = Date.now() + 20_000;
    while (!holds()) {
      if (Date.now() > deadline) throw new Error(`It never came true: ${holds}`);
      hosted.clock.advance(stepMs);
      await setImmediate();
    }
  }

  async function join(options = {}) {
    const fighter = await connect(options);
    fighter.request('init');
    await until(() => fighter.owner);
    return fighter;
  }

  /** Waits until the service has heard all that this fighter sent, and the fighter all that it was sent. */
  async function settle(fighter: Fighter) {
    fighter.request('ping');
    await until(() => fighter.unacknowledged.size === 0);
  }

  return { ...hosted, connect, join, until, settle };
}
