import type { Request, Roll } from '#shared/games/bomberman/packets.ts';
import type { Connection } from '#engine/net/stream/session.ts';
import type { Guest } from '#engine/roster/guest.ts';
import type { Venue } from './packet-session.ts';
import type { Parties } from './parties.ts';
import type { Party } from './party.ts';
import type { Client } from './seat.ts';
import { encode } from './wire.ts';

interface Page extends Client {
  /** Missing once that has closed. */
  party: Party | undefined;
}

const NO_PARTY: Roll = { party: -1, entrants: [], capacity: 0 };

/** Leads guests' pages from one party to the next over a single connection, so that they need no lobby. */
export class Pages implements Venue {
  readonly hangUpMeans = 'left the game';
  readonly #parties: Parties;
  readonly #pages = new Map<Connection, Page>();
  readonly #wins = new WeakMap<Guest, number>();
  readonly #counted = new WeakSet<Party>();

  constructor(parties: Parties) {
    this.#parties = parties;
  }

  enter(connection: Connection): void {
    const page: Page = {
      user: connection.user,
      party: undefined,
      send: (bytes) => connection.send(bytes),
      refresh: () => this.#callRoll(page),
      close: () => {
        page.party = page.user.room = page.user.role = undefined;
        this.#callRoll(page);
      },
    };
    this.#pages.set(connection, page);
    page.party = [...this.#parties.byId.values()].find((party) => party.takeBack(page));
    if (page.party) this.#callRoll(page);
    else this.#seat(page);
  }

  /** From a page, `create` asks for another round. */
  handle(connection: Connection, request: Request): void {
    const page = this.#pages.get(connection);
    if (!page) return;
    if (request.type === 'begin') page.party?.begin(request.withBots);
    else if (request.type === 'action') page.party?.handle(page, request);
    else if (isLingering(page)) this.#seat(page);
  }

  leave(connection: Connection): void {
    const page = this.#pages.get(connection);
    this.#pages.delete(connection);
    page?.party?.leave(page);
    this.#tellWaiting();
  }

  /** The match with the most people at it. */
  spectacle(): Roll | undefined {
    const playing = [...this.#parties.byId.values()].filter(({ match }) => match);
    const [busiest] = playing.sort((a, b) => b.clients.length - a.clients.length);
    return busiest && this.#rollOf(busiest);
  }

  #seat(page: Page): void {
    page.party?.leave(page);
    page.party = this.#parties.fullest ?? this.#parties.create(page.user);
    if (page.party) page.party.enter(page);
    else this.#callRoll(page);
    this.#tellWaiting();
  }

  /** Those in a waiting room are shown where the other guests are. */
  #tellWaiting(): void {
    for (const page of this.#pages.values()) if (page.party && !page.party.match) this.#callRoll(page);
  }

  #callRoll(page: Page): void {
    const { party } = page;
    const others = [...this.#pages.values()].filter((other) => other.party !== party);
    const roll = party && {
      ...this.#rollOf(party),
      seat: party.seatOf(page),
      elsewhere: others.slice(0, party.headcount.capacity).map(({ user }) => user.name ?? user.label),
      lingering: others.filter(isLingering).length,
    };
    page.send(encode({ type: 'roll', roll: roll ?? NO_PARTY }));
  }

  #rollOf(party: Party): Roll {
    this.#countWin(party);
    const entrants = party.seats.map(({ user, bot }) => ({
      name: bot?.name ?? user?.name ?? user?.label ?? '',
      color: user?.guest?.color,
      isBot: bot !== undefined,
      wins: (user?.guest && this.#wins.get(user.guest)) ?? 0,
    }));
    return { party: party.id, entrants, capacity: party.headcount.capacity, match: party.report };
  }

  #countWin(party: Party): void {
    const outcome = party.match?.outcome;
    const guest = typeof outcome === 'number' ? party.seats[outcome]?.user?.guest : undefined;
    if (!guest || this.#counted.has(party)) return;
    this.#counted.add(party);
    this.#wins.set(guest, (this.#wins.get(guest) ?? 0) + 1);
  }
}

function isLingering({ party }: Page): boolean {
  return !party || party.match?.outcome !== undefined;
}
