import { WEB_SOCKET_PATH } from '#shared/urp/protocol.ts';
import { openLink, type Endpoint, type Link, type LinkListener } from './link.ts';
import { PacketSplitter } from './packet-splitter.ts';
import type { Served, UrpPorts } from './served.ts';
import { measureClassic, measureUrp } from './urp-lengths.ts';
import { spell, type DialectName } from './urp-peer.ts';

/** A way in, by the name of its port. */
export type Door = keyof UrpPorts;
export type Relay = Pick<Served, 'address' | 'ports'>;

export const DOORS: Readonly<Record<Door, { scheme: Endpoint['scheme']; dialect: DialectName }>> = {
  tcp: { scheme: 'tcp', dialect: '1.0' },
  webSocket: { scheme: 'ws', dialect: '1.0' },
  secureWebSocket: { scheme: 'wss', dialect: '1.0' },
  referenceTcp: { scheme: 'tcp', dialect: 'reference' },
  referenceWebSocket: { scheme: 'ws', dialect: 'reference' },
  referenceSecureWebSocket: { scheme: 'wss', dialect: 'reference' },
  classicTcp: { scheme: 'tcp', dialect: 'classic' },
};

export const TRANSPORTS = [
  { door: 'tcp', title: 'TCP' },
  { door: 'webSocket', title: 'WebSocket' },
] as const;

const PACKETS = ['welcome', 'text', 'made', 'joined', 'left', 'role'] as const;
const CONNECTED_ROLE = 1;

/** A URP user in any dialect, which keeps nothing that it receives. */
export class Peer implements LinkListener {
  readonly dialect: DialectName;
  link!: Link;
  uid = 0;
  /** 0 outside a group. */
  gid = 0;
  isClosed = false;
  /** As a host has been told them. */
  readonly guests = new Set<number>();
  /** The data is only lent. */
  onText: ((data: Buffer) => void) | undefined;
  onLeft: ((uid: number) => void) | undefined;
  readonly #splitter: PacketSplitter;
  #onChange: (() => void) | undefined;

  private constructor(dialect: DialectName) {
    this.dialect = dialect;
    const measure = dialect === 'classic' ? measureClassic : measureUrp;
    this.#splitter = new PacketSplitter(measure, (bytes, start, end) =>
      this.#read(bytes.subarray(start, end)),
    );
  }

  static async connect({ address, ports }: Relay, door: Door = 'tcp'): Promise<Peer> {
    const { scheme, dialect } = DOORS[door];
    const peer = new Peer(dialect);
    peer.link = await openLink({ scheme, address, port: ports[door], path: WEB_SOCKET_PATH }, peer);
    await peer.#until(() => peer.uid !== 0, 'greeted');
    return peer;
  }

  async make(): Promise<this> {
    this.ask('make');
    await this.#until(() => this.gid !== 0, 'given a group');
    return this;
  }

  async join(gid: number): Promise<this> {
    this.ask('join', gid, 0);
    await this.#until(() => this.gid === gid, 'let into a group');
    return this;
  }

  ask(type: string, ...fields: (number | Buffer)[]): void {
    this.link.write(spell(this.dialect, type, ...fields));
  }

  /** The packet that sends this to the rest of its group. */
  broadcastOf(data: Buffer): Buffer {
    return spell(this.dialect, 'broadcast', this.uid, data);
  }

  /** Settles when the system has taken the bytes, or the connection has ended. */
  write(bytes: Buffer): Promise<void> {
    return new Promise((resolve) => this.link.write(bytes, () => resolve()));
  }

  onBytes(bytes: Buffer): void {
    this.#splitter.push(bytes);
  }

  onClosed(): void {
    this.isClosed = true;
    this.#onChange?.();
  }

  #read(packet: Buffer): void {
    const isClassic = this.dialect === 'classic';
    const body = packet.subarray(isClassic ? 3 : 1);
    switch (PACKETS[packet.readUInt8(0) & 0x0f]) {
      case 'text':
        this.onText?.(isClassic ? body : body.subarray(8));
        return;
      case 'welcome':
        this.uid = body.readUInt32LE(isClassic ? 0 : 4);
        break;
      case 'made':
        this.gid = body.readUInt32LE(isClassic ? 0 : 1);
        break;
      case 'joined':
        this.guests.add(body.readUInt32LE());
        break;
      case 'left':
        this.guests.delete(body.readUInt32LE());
        this.onLeft?.(body.readUInt32LE());
        break;
      case 'role':
        if (!isClassic && body[0] !== CONNECTED_ROLE) break;
        this.gid = 0;
        this.guests.clear();
    }
    this.#onChange?.();
  }

  async #until(isSo: () => boolean, what: string): Promise<void> {
    while (!isSo()) {
      if (this.isClosed) throw new Error(`A user was disconnected before it was ${what}.`);
      await new Promise<void>((resolve) => (this.#onChange = resolve));
    }
  }
}
