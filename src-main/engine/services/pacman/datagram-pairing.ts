import type { DatagramHandler, Peer, PeerSession, Stranger } from '#engine/net/udp/udp-session.ts';
import { Throttle } from '#engine/throttle.ts';
import type { Game, Games, Seat } from './games.ts';
import type { Format } from './formats/format.ts';

const TERMS = { idleMs: 30_000, unprovenMs: 60_000 };
/** What is kept of a waiting player's datagrams: half of what its unproven opponent may be sent. */
const MOST_EARLY = { datagrams: 256, bytes: 2048 };
/** With no handshake and no goodbye, a removed client would be back with its next datagram. */
const EXILE_SECONDS = 60;
/** Positions still on their way when a game ends over TCP would pass for a new player, whom the next would get. */
const STRAGGLER_SECONDS = 2;
const SENT_AWAY: PeerSession = { receive: () => undefined, closed: () => undefined };

const keyOf = (address: string, port: number): string => `${address} ${port}`;

interface Waiter {
  readonly peer: Peer;
  /** What it has sent so far. */
  readonly early: Buffer[];
  /** The games that its address had over TCP when it came. Once they are all over, it has gone. */
  readonly tcpGames: readonly Game[];
}

/** Joins each address and port to the next. Two who are paired over TCP in the same format are joined to each other. */
export class DatagramPairing implements DatagramHandler {
  readonly #games: Games;
  readonly #format: Format;
  readonly #returns: Throttle;
  readonly #stragglers: Throttle;
  /** Oldest first. */
  readonly #waiting = new Map<Game, Waiter>();
  /** The TCP game that each of these is part of. */
  readonly #overTcp = new WeakMap<Game, Game>();

  constructor(games: Games, format: Format) {
    this.#games = games;
    this.#format = format;
    this.#returns = new Throttle(games.around.clock, { burst: 1, perSecond: 1 / EXILE_SECONDS });
    this.#stragglers = new Throttle(games.around.clock, { burst: 1, perSecond: 1 / STRAGGLER_SECONDS });
  }

  greet(datagram: Buffer, stranger: Stranger): void {
    const key = keyOf(stranger.address, stranger.port);
    if (!this.#returns.allows(key) || !this.#stragglers.allows(key)) return;
    this.#dropDeparted();
    if (this.#games.areTooMany && this.#waiting.size === 0) return;
    stranger.admit(TERMS, (peer) => this.#accept(peer, datagram));
  }

  #accept(peer: Peer, first: Buffer): PeerSession {
    const { address } = peer.user;
    const key = keyOf(address, peer.port);
    const tcpGames = this.#tcpGames().filter((tcpGame) => addressesIn(tcpGame).includes(address));
    const game = this.#gameAwaiting(address) ?? this.#games.openFor(peer, 'udp');
    if (!game) return SENT_AWAY;
    const seat = game.seat(peer, this.#format);
    const exile = (): void => void this.#returns.spend(key);
    game.closings.push(exile);
    if (game.isPaired) this.#begin(game, peer);
    else this.#waiting.set(game, { peer, early: [], tcpGames });
    this.#pass(game, seat, first);

    return {
      receive: (datagram) => {
        // These formats offer no better proof than that a peer goes on once it has an opponent.
        if (game.isPaired) peer.confirm();
        this.#pass(game, seat, datagram);
      },
      dismissed: (cause) => {
        if (cause === 'kicked') exile();
        this.#overTcp.get(game)?.end('the operator removed a player');
      },
      closed: () => {
        this.#waiting.delete(game);
        game.end('the other player left');
        const tcpGame = this.#overTcp.get(game);
        if (tcpGame?.overUdp === game) tcpGame.overUdp = undefined;
        if (tcpGame && this.#isOver(tcpGame)) this.#stragglers.spend(key);
      },
    };
  }

  #dropDeparted(): void {
    for (const [game, { tcpGames }] of this.#waiting) {
      if (tcpGames.length === 0 || !tcpGames.every((tcpGame) => this.#isOver(tcpGame))) continue;
      this.#waiting.delete(game);
      game.end('their game over TCP had ended');
    }
  }

  #isOver(tcpGame: Game): boolean {
    return !this.#games.listed.has(tcpGame.id);
  }

  #pass(game: Game, seat: Seat, datagram: Buffer): void {
    const early = this.#waiting.get(game)?.early;
    if (!early) game.opponentOf(seat)?.line.send(datagram);
    else if (hasRoom(early, datagram)) early.push(datagram);
    game.note(seat, seat.onlooker.readDatagram(datagram));
  }

  #begin(game: Game, newcomer: Peer): void {
    const waiter = this.#waiting.get(game);
    for (const datagram of waiter?.early ?? []) newcomer.send(datagram);
    this.#waiting.delete(game);
    const tcpGame = this.#tcpPairs().find((candidate) => isBetween(candidate, addressesIn(game)));
    if (!tcpGame) {
      game.announce();
      return;
    }
    // Their connections have proved both addresses.
    waiter?.peer.confirm();
    newcomer.confirm();
    const isSameOrder = addressesIn(game)[0] === addressesIn(tcpGame)[0];
    const tcpSeats = isSameOrder ? tcpGame.seats : tcpGame.seats.toReversed();
    for (const [index, seat] of game.seats.entries()) {
      seat.board = tcpSeats[index]?.board ?? seat.board;
      seat.line.user.room = tcpGame.id;
    }
    tcpGame.overUdp = game;
    this.#overTcp.set(game, tcpGame);
    this.#games.listed.delete(game.id);
  }

  #gameAwaiting(address: string): Game | undefined {
    const tcpPairs = this.#tcpPairs();
    const spokenFor = new Set(tcpPairs.flatMap(addressesIn));
    return [...this.#waiting.keys()].find((game) => {
      const pair = [...addressesIn(game), address];
      return !pair.some((one) => spokenFor.has(one)) || tcpPairs.some((tcpGame) => isBetween(tcpGame, pair));
    });
  }

  #tcpPairs(): Game[] {
    return this.#tcpGames().filter(({ isPaired }) => isPaired);
  }

  /** The games in this format whose datagrams have yet to be joined. */
  #tcpGames(): Game[] {
    return [...this.#games.listed.values()].filter(
      ({ transport, overUdp, seats: [seat] }) =>
        transport === 'tcp' && !overUdp && seat?.onlooker.format === this.#format,
    );
  }
}

function addressesIn({ seats }: Game): string[] {
  return seats.map(({ line }) => line.user.address);
}

function isBetween(game: Game, [one, other]: readonly string[]): boolean {
  const [first, second] = addressesIn(game);
  return (first === one && second === other) || (first === other && second === one);
}

function hasRoom(early: readonly Buffer[], datagram: Buffer): boolean {
  if (early.length >= MOST_EARLY.datagrams) return false;
  return early.reduce((bytes, { length }) => bytes + length, datagram.length) <= MOST_EARLY.bytes;
}
