import { plainAddress } from '#shared/address.ts';
import { every, type Timer } from '#engine/clock.ts';
import type { Refusal } from '#engine/roster/refusals.ts';
import { Throttle } from '#engine/throttle.ts';
import type { Listener, Site } from '../listener.ts';
import type { Switchboard } from '../switchboard.ts';
import { UdpPeer, type Harbour } from './udp-peer.ts';
import type { DatagramHandler, Peer, PeerSession, PeerTerms } from './udp-session.ts';
import { UdpSocket, type Endpoint } from './udp-socket.ts';

/** Replies and admissions, counted together. */
const FAVOURS_FOR_AN_ADDRESS = { burst: 64, perSecond: 16 };
const FAVOURS_FOR_ALL = { burst: 1024, perSecond: 256 };
const MOST_UNPROVEN = 64;

export async function listenForUdp(site: Site, handler: DatagramHandler): Promise<Listener> {
  return new UdpListener(site, await UdpSocket.open(site), handler);
}

const keyOf = ({ address, port }: Endpoint): string => `${address} ${port}`;

/** Sorts the datagrams of one port between its peers and its strangers. */
class UdpListener implements Listener, Harbour {
  readonly board: Switchboard;
  readonly socket: UdpSocket;
  readonly #service: string;
  readonly #handler: DatagramHandler;
  readonly #peers = new Map<string, UdpPeer>();
  /** Oldest first. */
  readonly #unproven = new Set<UdpPeer>();
  readonly #favoursByAddress: Throttle;
  readonly #favours: Throttle;
  #inspection: Timer | undefined;

  constructor({ service, board }: Site, socket: UdpSocket, handler: DatagramHandler) {
    this.board = board;
    this.socket = socket;
    this.#service = service;
    this.#handler = handler;
    this.#favoursByAddress = new Throttle(board.clock, FAVOURS_FOR_AN_ADDRESS);
    this.#favours = new Throttle(board.clock, FAVOURS_FOR_ALL);
    socket.onDatagram((datagram, from) => this.#hear(datagram, from));
  }

  get port(): number {
    return this.socket.port;
  }

  close(): void {
    for (const peer of this.#peers.values()) peer.close('its port was closed');
    this.socket.close();
  }

  noteProven(peer: UdpPeer): void {
    this.#unproven.delete(peer);
  }

  forget(peer: UdpPeer): void {
    this.#unproven.delete(peer);
    this.#peers.delete(keyOf(peer.endpoint));
    if (this.#peers.size > 0) return;
    this.#inspection?.cancel();
    this.#inspection = undefined;
  }

  #hear(datagram: Buffer, from: Endpoint): void {
    const peer = this.#peers.get(keyOf(from));
    try {
      if (peer) peer.hear(datagram);
      else this.#meet(datagram, from);
    } catch (error) {
      this.board.reportFault(this.#service, error);
      this.#peers.get(keyOf(from))?.close('Partyline made an error');
    }
  }

  #meet(datagram: Buffer, from: Endpoint): void {
    const address = plainAddress(from.address);
    const bar = this.board.roster.bars(address);
    if (bar) {
      if (this.#grantFavour(address)) this.#turnAway(bar, datagram, from);
      return;
    }
    this.#handler.greet(datagram, {
      address,
      port: from.port,
      localPort: this.port,
      reply: (answer) => {
        if (this.#grantFavour(address)) this.socket.send(answer, from);
      },
      admit: (terms, accept) =>
        !this.#peers.has(keyOf(from)) &&
        this.#grantFavour(address) &&
        this.#admit(datagram, from, terms, accept),
    });
  }

  #admit(datagram: Buffer, from: Endpoint, terms: PeerTerms, accept: (peer: Peer) => PeerSession): boolean {
    const user = this.board.roster.admit({
      service: this.#service,
      address: plainAddress(from.address),
      via: terms.via ?? 'UDP',
      name: terms.name,
      dismiss: (cause) => peer.dismiss(cause),
    });
    if (typeof user === 'string') {
      this.#turnAway(user, datagram, from);
      return false;
    }
    const peer = new UdpPeer(user, from, terms, this);
    this.#peers.set(keyOf(from), peer);
    this.#unproven.add(peer);
    this.#inspection ??= every(this.board.clock, 1000, () => this.#inspect());
    user.countIn(datagram.length);
    peer.open(accept);
    // The oldest makes way, because a real player answers long before a flood can push it out.
    const [oldest] = this.#unproven;
    if (this.#unproven.size > MOST_UNPROVEN) oldest?.expire('never answered');
    return true;
  }

  #inspect(): void {
    const now = this.board.clock.now();
    for (const peer of this.#peers.values()) peer.inspect(now);
  }

  #grantFavour(address: string): boolean {
    return this.#favours.allows('') && this.#favoursByAddress.spend(address) && this.#favours.spend('');
  }

  #turnAway(refusal: Refusal, datagram: Buffer, from: Endpoint): void {
    const goodbye = this.#handler.turnAway?.(refusal, datagram);
    if (goodbye) this.socket.send(goodbye, from);
  }
}
