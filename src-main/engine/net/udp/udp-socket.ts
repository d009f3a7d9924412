import { createSocket, type Socket, type SocketOptions } from 'node:dgram';
import { once } from 'node:events';
import { isIPv6 } from 'node:net';
import { codeOf, messageOf } from '#shared/failure.ts';
import type { Listener, Site } from '../listener.ts';

const MOST_QUEUED_BYTES = 1024 * 1024;
const MOST_QUEUED_DATAGRAMS = 4096;
const SYSTEM_BUFFER_BYTES = 1024 * 1024;
const PARTING_MS = 250;

/** An address as the socket spells it, and a port. */
export interface Endpoint {
  readonly address: string;
  readonly port: number;
}

/** A bound UDP socket with a bounded send queue. */
export class UdpSocket implements Listener {
  readonly port: number;
  /** For options such as multicast membership. */
  readonly raw: Socket;
  #isClosed = false;

  private constructor(raw: Socket) {
    this.raw = raw;
    this.port = raw.address().port;
  }

  static async open(site: Site, options: Partial<SocketOptions> = {}): Promise<UdpSocket> {
    const { service, board, bind, port } = site;
    const raw = await (bind ? bound(bind, port, options) : boundEverywhere(port, options));
    raw.on('error', (error) => {
      board.activity.record('problem', `UDP port ${port} had a fault: ${messageOf(error)}`, { service });
    });
    try {
      raw.setRecvBufferSize(SYSTEM_BUFFER_BYTES);
      raw.setSendBufferSize(SYSTEM_BUFFER_BYTES);
    } catch {
      // A system that refuses keeps its usual buffers, which only lose more of a burst.
    }
    return new UdpSocket(raw);
  }

  onDatagram(hear: (datagram: Buffer, from: Endpoint) => void): void {
    this.raw.on('message', (datagram, from) => {
      // Port 0 cannot be answered, so only a forger sends from it.
      if (!this.#isClosed && from.port !== 0) hear(datagram, from);
    });
  }

  /** Says whether the datagram was taken. */
  send(datagram: Buffer, to: Endpoint): boolean {
    if (this.#isClosed) return false;
    if (this.raw.getSendQueueCount() >= MOST_QUEUED_DATAGRAMS) return false;
    if (this.raw.getSendQueueSize() >= MOST_QUEUED_BYTES) return false;
    this.raw.send(datagram, to.port, to.address);
    return true;
  }

  /** Frees the port, as soon as the system has taken whatever goodbyes are queued. */
  close(): void {
    if (this.#isClosed) return;
    this.#isClosed = true;
    const deadline = performance.now() + PARTING_MS;
    const closeIfSent = (): void => {
      if (this.raw.getSendQueueCount() > 0 && performance.now() < deadline) setTimeout(closeIfSent, 1);
      else this.raw.close();
    };
    closeIfSent();
  }
}

async function boundEverywhere(port: number, options: Partial<SocketOptions>): Promise<Socket> {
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
