// The two halves of a conversation over UDP, as a service sees them. See docs/games/udp.md.
import type { Refusal } from '#engine/roster/refusals.ts';
import type { Dismissal, User } from '#engine/roster/user.ts';

/** A sender that is not a peer. Nothing is kept of it, and its address may be forged. */
export interface Stranger {
  /** In its plain form. */
  readonly address: string;
  readonly port: number;
  /** The port of ours that it sent to. */
  readonly localPort: number;
  /** Sends an answer, unless this address or all strangers together have had too many lately. */
  reply(datagram: Buffer): void;
  /**
   * Makes it an unproven peer, whose later datagrams go to its session. The present one does not.
   * Says whether it got in; one that is refused is answered by the handler's `turnAway`.
   */
  admit(terms: PeerTerms, accept: (peer: Peer) => PeerSession): boolean;
}

export interface PeerTerms {
  /** How it is connected, in a word or three; "UDP" if left out. */
  readonly via?: string;
  readonly name?: string | undefined;
  /** How long it may stay silent. */
  readonly idleMs: number;
  /** How long it may stay unproven; 10 s if left out. */
  readonly unprovenMs?: number;
}

/** The engine's half. */
export interface Peer {
  readonly user: User;
  readonly port: number;
  /** The port of ours that it talks to. */
  readonly localPort: number;
  readonly isProven: boolean;
  /** To be called once it has shown that it hears us. Until then its life is short and it is sent little. */
  confirm(): void;
  /** Sends one datagram at once, or drops it as the network might. The bytes must not change afterwards. */
  send(datagram: Buffer): void;
  /** Makes it a stranger again. The reason is a clause, such as "won the game". */
  close(reason: string): void;
}

/** The service's half. An error thrown by any of these is logged and ends this peer alone. */
export interface PeerSession {
  /** The datagram is the session's to keep. */
  receive(datagram: Buffer): void;
  /** The last chance to send the protocol's goodbye. */
  dismissed?(cause: Dismissal): void;
  /** The same, for a peer that fell silent or never proved itself. */
  expired?(): void;
  /** Called once, however it ended, and never in the middle of another call to the service. */
  closed(): void;
}

export interface DatagramHandler {
  /** Hears each datagram of a stranger whose address is not barred. */
  greet(datagram: Buffer, stranger: Stranger): void;
  /** The protocol's way of saying no. It is asked about any datagram from a barred address, and about failed admissions. */
  turnAway?(refusal: Refusal, datagram: Buffer): Buffer | undefined;
}
