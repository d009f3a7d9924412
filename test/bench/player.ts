import { openLink, type Endpoint, type Link, type LinkListener } from '../support/link.ts';
import { PacketSplitter } from '../support/packet-splitter.ts';
import type { Newcomer, Protocol } from './protocols.ts';
import type { Tally } from './tally.ts';
import type { Workload } from './workloads.ts';

/** Where each payload says when it was due, who sent it, and how many that player had sent before. */
const AT = { time: 0, sender: 8, serial: 12 };

export interface Setting {
  readonly workload: Workload;
  readonly protocol: Protocol;
  readonly endpoint: Endpoint;
  readonly tally: Tally;
}

/** One connection: it sends numbered messages, and checks and times those of the rest of its group. */
export class Player implements Newcomer, LinkListener {
  readonly index: number;
  readonly group: Newcomer['group'];
  sent = 0;
  readonly #setting: Setting;
  readonly #splitter: PacketSplitter;
  readonly #firstOfGroup: number;
  readonly #nextSerials: number[];
  /** From the start of a payload to the end of its packet. */
  readonly #tailBytes: number;
  #link: Link | undefined;
  #message: Buffer | undefined;
  #batch = Buffer.alloc(0);
  #arrival = 0;
  readonly #greetings: Buffer[] = [];
  #onGreeting: (() => void) | undefined;

  constructor(index: number, group: Newcomer['group'], setting: Setting) {
    const { workload, protocol } = setting;
    this.index = index;
    this.group = group;
    this.#setting = setting;
    this.#splitter = new PacketSplitter(protocol.measure, (bytes, start, end) =>
      this.#onPacket(bytes, start, end),
    );
    this.#firstOfGroup = index - (index % workload.groupSize);
    this.#nextSerials = Array.from({ length: workload.groupSize }, () => 0);
    this.#tailBytes = workload.messageBytes + protocol.trailer.length;
  }

  async enter(): Promise<void> {
    const { endpoint, protocol, workload } = this.#setting;
    this.#link = await openLink(
      { ...endpoint, path: protocol.pathOf?.(this.group.topic) ?? endpoint.path },
      this,
    );
    const head = await protocol.enter(this, workload.messageBytes);
    const payload = Buffer.alloc(workload.messageBytes);
    payload.writeUInt32LE(this.index, AT.sender);
    this.#message = Buffer.concat([head, payload, protocol.trailer]);
  }

  /** Sends that many messages in one write. */
  broadcast(count: number, time: number): void {
    const message = this.#message;
    if (!message || count <= 0) return;
    const length = count * message.length;
    // A fresh batch for every write would make the generator, not the server, set the pace.
    const isReusable = this.#batch.length >= length && this.#link?.socket.writableLength === 0;
    if (!isReusable) this.#batch = Buffer.allocUnsafe(length).fill(message);
    const batch = this.#batch.subarray(0, length);
    for (let at = message.length - this.#tailBytes; at < batch.length; at += message.length) {
      batch.writeDoubleLE(time, at + AT.time);
      batch.writeUInt32LE(this.sent++, at + AT.serial);
    }
    this.write(batch);
  }

  write(bytes: Buffer): void {
    this.#link?.write(bytes);
  }

  async nextPacket(): Promise<Buffer> {
    for (;;) {
      const packet = this.#greetings.shift();
      if (packet) return packet;
      await new Promise<void>((resolve) => (this.#onGreeting = resolve));
    }
  }

  /** With a reset, so that thousands of ports are free again at once. */
  hangUp(): void {
    if (this.#link && !this.#link.socket.destroyed) this.#link.socket.resetAndDestroy();
  }

  onBytes(bytes: Buffer): void {
    this.#arrival = performance.now();
    this.#splitter.push(bytes);
    this.#setting.tally.onProgress?.();
  }

  onClosed(): void {
    this.#setting.tally.fail('the server closed a connection');
  }

  #onPacket(bytes: Buffer, start: number, end: number): void {
    const { protocol } = this.#setting;
    if (protocol.isMessage(bytes[start])) {
      this.#onMessage(bytes, end - this.#tailBytes);
    } else if (this.#message) {
      const answer = protocol.answer?.(bytes.subarray(start, end));
      if (answer) this.write(answer);
    } else {
      this.#greetings.push(Buffer.from(bytes.subarray(start, end)));
      this.#onGreeting?.();
    }
  }

  #onMessage(bytes: Buffer, payload: number): void {
    const { tally } = this.#setting;
    const sender = bytes.readUInt32LE(payload + AT.sender);
    const serial = bytes.readUInt32LE(payload + AT.serial);
    const expected = this.#nextSerials[sender - this.#firstOfGroup];
    if (expected === undefined || sender === this.index) {
      tally.fail('a message reached the wrong player');
      return;
    }
    if (serial !== expected) tally.disordered++;
    this.#nextSerials[sender - this.#firstOfGroup] = serial + 1;
    tally.count(sender, this.#arrival - bytes.readDoubleLE(payload + AT.time));
  }
}
