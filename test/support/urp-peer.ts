// A URP user for tests. It spells each dialect for itself, so that a slip in the relay's tables cannot hide.
import { expect } from 'vitest';
import { connectTcp, type StreamClient } from './stream-client.ts';

export const DIALECTS = ['1.0', 'reference', 'classic'] as const;
export type DialectName = (typeof DIALECTS)[number];
export const TCP_PORT_OF = { '1.0': 'tcp', reference: 'referenceTcp', classic: 'classicTcp' };

const ORDER = {
  '1.0': ['make', 'join', 'quit', 'broadcast', 'send', 'set', 'get', 'kick'],
  reference: ['make', 'join', 'quit', 'broadcast', 'send', 'get', 'set', 'kick'],
};

function u32(...values: number[]) {
  const bytes = Buffer.alloc(4 * values.length);
  values.forEach((value, index) => bytes.writeUInt32LE(value, 4 * index));
  return bytes;
}

/** The numbers are those of the packet in 1.0, in order; a message's data comes last and stands for its length too. */
export function spell(dialect: DialectName, type: string, ...fields: (number | string | Buffer)[]) {
  const data =
    typeof fields.at(-1) === 'number' || fields.length === 0 ? undefined : Buffer.from(fields.pop());
  const id = ORDER[dialect === '1.0' ? '1.0' : 'reference'].indexOf(type);
  if (dialect === 'classic') {
    const body = Buffer.concat([u32(...fields.slice(0, 1)), data ?? Buffer.alloc(0)]);
    return Buffer.concat([Buffer.of(id, body.length & 0xff, body.length >> 8), body]);
  }
  const notify = type === 'set' ? [fields.shift()] : [];
  const start = dialect === '1.0' ? Buffer.of(0x80 + id, ...notify) : Buffer.of(id);
  return Buffer.concat(data ? [start, u32(...fields, data.length), data] : [start, u32(...fields)]);
}

export class UrpPeer {
  uid = 0;
  gid = 0;
  brand = '';

  constructor(
    readonly client: StreamClient,
    readonly dialect: DialectName = '1.0',
  ) {}

  static async greeted(client: StreamClient, dialect: DialectName = '1.0') {
    const peer = new UrpPeer(client, dialect);
    const { type, uid, brand } = await peer.next();
    expect(type).toBe('welcome');
    await peer.#expectRole(1);
    return Object.assign(peer, { uid, brand });
  }

  static async connect(port: number, dialect: DialectName = '1.0', options = {}) {
    return UrpPeer.greeted(await connectTcp(port, options), dialect);
  }

  ask(type: string, ...fields: (number | string | Buffer)[]) {
    this.client.write(spell(this.dialect, type, ...fields));
  }

  async next() {
    const [id] = await this.client.read(1);
    if (this.dialect === 'classic') return this.#nextClassic(id);
    const byte = async () => (await this.client.read(1))[0];
    const word = async () => (await this.client.read(4)).readUInt32LE();
    const type = ['welcome', 'text', 'made', 'joined', 'left', 'role', 'value'][
      id - (this.dialect === '1.0' ? 0 : 16)
    ];
    if (type === 'text') return { type, uid: await word(), data: await this.client.read(await word()) };
    if (type === 'made') return { type, code: await byte(), gid: await word() };
    if (type === 'role') return { type, role: await byte() };
    if (type === 'value') return { type, key: await word(), value: await word() };
    if (type !== 'welcome') return { type, uid: await word() };
    expect(await word()).toBe(1);
    return { type, uid: await word(), brand: (await this.client.read(64)).toString().replace(/\0+$/, '') };
  }

  /** The next packet, which must be a message, as text. */
  async nextText() {
    const { type, data } = await this.next();
    expect(type).toBe('text');
    return data.toString();
  }

  async make() {
    this.ask('make');
    this.gid = (await this.next()).gid;
    await this.#expectRole(this.dialect === '1.0' ? 3 : 4);
    return this;
  }

  async join(host: UrpPeer, password = 0) {
    this.ask('join', host.gid, password);
    this.gid = (await this.next()).gid;
    expect(this.gid).toBe(host.gid);
    await this.#expectRole(2);
    expect(await host.next()).toEqual({ type: 'joined', uid: this.uid });
    return this;
  }

  /** Shows that nothing else was on its way, by sending a message to itself. It must be in a group. */
  async expectNothingMore() {
    this.ask('send', this.uid, 'nothing more');
    expect(await this.nextText()).toBe('nothing more');
  }

  async #expectRole(role: number) {
    if (this.dialect !== 'classic') expect(await this.next()).toEqual({ type: 'role', role });
  }

  async #nextClassic(id: number) {
    const body = await this.client.read((await this.client.read(2)).readUInt16LE());
    const type = ['welcome', 'text', 'made', 'joined', 'left', 'exit'][id - 16];
    if (type === 'text') return { type, data: body };
    return type === 'exit' ? { type } : { type, [type === 'made' ? 'gid' : 'uid']: body.readUInt32LE() };
  }
}
