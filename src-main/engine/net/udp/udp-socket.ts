import { createSocket, type Socket, type SocketOptions } from 'node:dgram';
import { once } from 'node:events';
import { isIPv6 } from 'node:net';
import { plainAddress } from '#shared/address.ts';
import { codeOf, messageOf } from '#shared/failure.ts';
import type { Listener, Site } from '../listener.ts';
import { ensureUnshared } from '../port-probe.ts';
import { sendProblem } from '../port-problem.ts';

const MOST_QUEUED_BYTES = 1024 * 1024;
const MOST_QUEUED_DATAGRAMS = 4096;
const SYSTEM_BUFFER_BYTES = 1024 * 1024;
const PARTING_MS = 250;
const REOPEN_MS = 1000;

/** An address as the socket spells it, and a port. */
export interface Endpoint {
  readonly address: string;
  readonly port: number;
}

/** Whom sent bytes are counted for. */
interface Meter {
  countOut(bytes: number): void;
}

/** A bound UDP socket with a bounded send queue. It tells the operator of its faults, and outlives them. */
export class UdpSocket implements Listener {
  readonly port: number;
  readonly #site: Site;
  readonly #options: Partial<SocketOptions>;
  readonly #setUps = new Map<string, (raw: Socket) => void>();
  readonly #hearers: ((datagram: Buffer, from: Endpoint) => void)[] = [];
  readonly #everyone: Meter;
  /** Missing while it is being reopened, and once it is closed. */
  #raw: Socket | undefined;
  #isClosed = false;

  private constructor(site: Site, options: Partial<SocketOptions>, raw: Socket) {
    this.port = raw.address().port;
    this.#site = site;
    this.#options = options;
    this.#everyone = { countOut: (bytes) => (site.board.roster.traffic.bytesOut += bytes) };
    this.#adopt(raw);
  }

  static async open(site: Site, options: Partial<SocketOptions> = {}): Promise<UdpSocket> {
    if (!options.reuseAddr) await ensureUnshared(site.port, 'udp', site.bind);
    return new UdpSocket(site, options, await boundAt(site.bind, site.port, options));
  }

  /** Sets options such as multicast membership, now and after a reopening. It replaces the last one of that name. */
  setUp(name: string, apply: (raw: Socket) => void): void {
    this.#setUps.set(name, apply);
    if (this.#raw) apply(this.#raw);
  }

  onDatagram(hear: (datagram: Buffer, from: Endpoint) => void): void {
    this.#hearers.push(hear);
  }

  /** The bytes count at once, since limits depend on them, and are taken back if the system refuses them. */
  send(datagram: Buffer, to: Endpoint, meter: Meter = this.#everyone): void {
    const raw = this.#raw;
    if (!raw || raw.getSendQueueCount() >= MOST_QUEUED_DATAGRAMS) return;
    if (raw.getSendQueueSize() >= MOST_QUEUED_BYTES) return;
    meter.countOut(datagram.length);
    // Without a callback, Node drops the error.
    raw.send(datagram, to.port, to.address, (error) => {
      if (!error) return;
      meter.countOut(-datagram.length);
      if (raw === this.#raw) this.#site.warn(sendProblem(error, plainAddress(to.address)));
    });
  }

  /** Frees the port, as soon as the system has taken whatever goodbyes are queued. */
  close(): void {
    const raw = this.#raw;
    this.#isClosed = true;
    this.#raw = undefined;
    const deadline = performance.now() + PARTING_MS;
    const closeIfSent = (): void => {
      if (raw?.getSendQueueCount() && performance.now() < deadline) setTimeout(closeIfSent, 1);
      else raw?.close();
    };
    closeIfSent();
  }

  #adopt(raw: Socket): void {
    this.#raw = raw;
    raw.on('message', (datagram, from) => {
      // Port 0 cannot be answered, so only a forger sends from it.
      if (raw === this.#raw && from.port !== 0) for (const hear of this.#hearers) hear(datagram, from);
    });
    // After most errors in receiving, Windows never reads from the socket again. Elsewhere a new one does no harm.
    raw.on('error', (error) => {
      if (raw !== this.#raw) return;
      const { board, service } = this.#site;
      const text = `UDP port ${this.port} had a fault (${messageOf(error)}), and is being reopened.`;
      board.activity.record('problem', text, { service });
      this.#raw = undefined;
      raw.close(() => void this.#reopen());
    });
    for (const apply of [widenBuffers, ...this.#setUps.values()]) {
      try {
        apply(raw);
      } catch {
        // Usual buffers only lose more of a burst, and an adapter that has gone is set up again when it returns.
      }
    }
  }

  async #reopen(): Promise<void> {
    const { bind, board, warn } = this.#site;
    try {
      const raw = await boundAt(bind, this.port, this.#options);
      if (this.#isClosed) raw.close();
      else this.#adopt(raw);
    } catch (error) {
      if (this.#isClosed) return;
      warn(`cannot hear on UDP port ${this.port} (${messageOf(error)}), and keeps trying.`);
      board.clock.after(REOPEN_MS, () => void this.#reopen());
    }
  }
}

function widenBuffers(raw: Socket): void {
  raw.setRecvBufferSize(SYSTEM_BUFFER_BYTES);
  raw.setSendBufferSize(SYSTEM_BUFFER_BYTES);
}

async function boundAt(bind: string, port: number, options: Partial<SocketOptions>): Promise<Socket> {
  if (bind) return bound(bind, port, options);
  try {
    return await bound('::', port, options);
  } catch (error) {
    const lacksIpv6 = ['EAFNOSUPPORT', 'EADDRNOTAVAIL', 'EPROTONOSUPPORT'].includes(codeOf(error) ?? '');
    if (!lacksIpv6) throw error;
    return bound('0.0.0.0', port, options);
  }
}

async function bound(address: string, port: number, options: Partial<SocketOptions>): Promise<Socket> {
  const family = isIPv6(address) ? 6 : 4;
  const socket = createSocket({
    type: `udp${family}`,
    // We only ever send to literal addresses. Node's own lookup would put off each send until the next tick.
    lookup: (literal, _options, found) => found(null, literal, family),
    ...options,
  });
  const listening = once(socket, 'listening');
  socket.bind(port, address);
  try {
    await listening;
  } catch (error) {
    socket.close();
    throw error;
  }
  return socket;
}
