import type { Dismissal, User } from '#engine/roster/user.ts';
import { Allowance } from '../allowance.ts';
import type { Switchboard } from '../switchboard.ts';
import type { Peer, PeerSession, PeerTerms } from './udp-session.ts';
import type { Endpoint, UdpSocket } from './udp-socket.ts';

const UNPROVEN_MS = 10_000;
/** All that a forged datagram can make us send to its victim. */
const UNPROVEN_BYTES = 4096;

/** What a peer needs of the port that it talks to. */
export interface Harbour {
  readonly board: Switchboard;
  readonly socket: UdpSocket;
  noteProven(peer: UdpPeer): void;
  forget(peer: UdpPeer): void;
}

/** Joins a remote address and port to a service's session. */
export class UdpPeer implements Peer {
  readonly user: User;
  readonly endpoint: Endpoint;
  readonly #harbour: Harbour;
  readonly #idleMs: number;
  readonly #proofDue: number;
  readonly #allowance = new Allowance();
  #session: PeerSession | undefined;
  #state: 'unproven' | 'proven' | 'closed' = 'unproven';
  #heardAt: number;

  constructor(user: User, endpoint: Endpoint, terms: PeerTerms, harbour: Harbour) {
    this.user = user;
    this.endpoint = endpoint;
    this.#harbour = harbour;
    this.#idleMs = terms.idleMs;
    this.#heardAt = harbour.board.clock.now();
    this.#proofDue = this.#heardAt + (terms.unprovenMs ?? UNPROVEN_MS);
  }

  get port(): number {
    return this.endpoint.port;
  }

  get localPort(): number {
    return this.#harbour.socket.port;
  }

  get isProven(): boolean {
    return this.#state === 'proven';
  }

  open(accept: (peer: Peer) => PeerSession): void {
    this.#guarded(() => (this.#session = accept(this)));
  }

  confirm(): void {
    if (this.#state !== 'unproven') return;
    this.#state = 'proven';
    this.#harbour.noteProven(this);
  }

  send(datagram: Buffer): void {
    if (this.#state === 'closed') return;
    if (this.#state === 'unproven' && this.user.bytesOut + datagram.length > UNPROVEN_BYTES) return;
    this.#harbour.socket.send(datagram, this.endpoint, this.user);
  }

  close(reason: string): void {
    if (this.#state === 'closed') return;
    this.#state = 'closed';
    this.user.leave(reason);
    this.#harbour.forget(this);
    queueMicrotask(() => this.#guarded(() => this.#session?.closed()));
  }

  dismiss(cause: Dismissal): void {
    this.#guarded(() => this.#session?.dismissed?.(cause));
    this.close(cause);
  }

  hear(datagram: Buffer): void {
    this.#heardAt = this.#harbour.board.clock.now();
    if (!this.#spend(datagram.length)) return;
    this.user.countIn(datagram.length);
    this.#guarded(() => this.#session?.receive(datagram));
  }

  /** Called once a second. */
  inspect(now: number): void {
    if (this.#state === 'unproven' && now >= this.#proofDue) this.expire('never answered');
    else if (now - this.#heardAt >= this.#idleMs) this.expire('stopped answering');
  }

  expire(reason: string): void {
    this.#guarded(() => this.#session?.expired?.());
    this.close(reason);
  }

  /** UDP cannot slow a sender, so what goes over the speed limit is lost, as on a slow line. */
  #spend(bytes: number): boolean {
    const { bytesPerSecond } = this.#harbour.board;
    if (bytesPerSecond === 0) return true;
    if (this.#allowance.bytesLeft(this.#heardAt, bytesPerSecond) <= 0) return false;
    this.#allowance.spend(bytes, bytesPerSecond);
    return true;
  }

  #guarded(call: () => void): void {
    try {
      call();
    } catch (error) {
      this.#harbour.board.reportFault(this.user.arrival.service, error);
      this.close('Partyline made an error');
    }
  }
}
