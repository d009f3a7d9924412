import { every, type Timer } from '#engine/clock.ts';
import type { Connection } from '#engine/net/stream/session.ts';
import type { ServiceContext } from '#engine/service.ts';
import { encode } from './codec.ts';
import { randomLayout } from './layout.ts';
import { Match } from './match.ts';
import type { Venue } from './packet-session.ts';
import type { Headcount, Reply, Request } from './packets.ts';
import { RULEBOOKS } from './rulebooks.ts';
import type { BombermanSettings } from './settings.ts';

const HEADCOUNT_EVERY_MS = 200;
const EMPTY_MS = 5 * 60_000;
/** There is no game-over packet, and the real client quits when disconnected: let its player see the end. */
const AFTERMATH_MS = 5000;

interface PartyEvents {
  /** It is full or closed, and takes nobody else. */
  onShut(): void;
  onClosed(): void;
}

/** A waiting room that turns into a match once it is full. */
export class Party implements Venue {
  readonly hangUpMeans = 'quit the party';
  readonly id: number;
  /** In order of arrival. Once the match is on, those who leave keep their seats. */
  readonly seats: Connection[] = [];
  readonly present = new Set<Connection>();
  match: Match | undefined;
  readonly #context: ServiceContext<BombermanSettings>;
  readonly #events: PartyEvents;
  /** Whichever its stage needs: the wait for a first player, the headcount, or the turns. */
  #timer: Timer;
  #aftermath: Timer | undefined;
  #isClosed = false;

  constructor(id: number, context: ServiceContext<BombermanSettings>, events: PartyEvents) {
    this.id = id;
    this.#context = context;
    this.#events = events;
    this.#timer = this.#closeIfNobodyComes();
  }

  get headcount(): Headcount {
    return { players: this.present.size, capacity: this.#context.settings.players };
  }

  enter(connection: Connection): void {
    if (this.match || this.#isClosed) {
      connection.close('came too late for the party');
      return;
    }
    connection.user.room = String(this.id);
    connection.user.role = 'Waiting for the party to fill';
    this.seats.push(connection);
    this.present.add(connection);
    if (this.seats.length === this.#context.settings.players) this.#start();
    else if (this.seats.length === 1)
      this.#beat(HEADCOUNT_EVERY_MS, () => this.#tellAll({ type: 'waiting', ...this.headcount }));
  }

  handle(connection: Connection, request: Request): void {
    if (request.type === 'action')
      this.match?.choose(this.seats.indexOf(connection), request.turn, request.action);
  }

  leave(connection: Connection): void {
    if (!this.present.delete(connection)) return;
    if (!this.match) this.seats.splice(this.seats.indexOf(connection), 1);
    if (this.present.size > 0) return;
    this.#timer.cancel();
    if (this.match) this.close('everybody left');
    else this.#timer = this.#closeIfNobodyComes();
  }

  close(reason: string): void {
    this.#isClosed = true;
    this.#timer.cancel();
    this.#aftermath?.cancel();
    for (const connection of this.present) connection.close(reason);
    this.present.clear();
    if (!this.match) this.#events.onShut();
    this.#events.onClosed();
  }

  #start(): void {
    const { settings, random, activity } = this.#context;
    const { players, turnMs } = settings;
    const rules = RULEBOOKS[settings.rules];
    const layout = randomLayout(players, random);
    const match = new Match(layout, rules);
    this.match = match;
    this.#events.onShut();
    this.seats.forEach((connection, seat) => {
      connection.user.role = 'Playing';
      connection.send(encode({ type: 'start', player: rules.firstPlayer + seat, turnMs, layout }));
    });
    this.#beat(turnMs, () => this.#playTurn(match));
    activity.record('game', `Bomberman party ${this.id} began.`);
  }

  #playTurn(match: Match): void {
    if (!match.hasTurnsLeft) return;
    this.#tellAll(match.playTurn());
    this.seats.forEach(({ user }, seat) => {
      if (!match.arena.bombers[seat]?.isAlive) user.role = 'Blown up';
    });
    if (match.outcome === undefined || this.#aftermath) return;
    const winner = match.outcome === 'draw' ? undefined : this.seats[match.outcome]?.user;
    const title = `Bomberman party ${this.id}`;
    const news = winner ? `${winner.label} won ${title}.` : `${title} ended in a draw.`;
    this.#context.activity.record('game', news, winner?.subject);
    this.#aftermath = this.#context.clock.after(AFTERMATH_MS, () => this.close('the game was over'));
  }

  #closeIfNobodyComes(): Timer {
    return this.#context.clock.after(EMPTY_MS, () => this.close('nobody came'));
  }

  #beat(periodMs: number, task: () => void): void {
    this.#timer.cancel();
    this.#timer = every(this.#context.clock, periodMs, task);
  }

  #tellAll(reply: Reply): void {
    const packet = encode(reply);
    for (const connection of this.present) connection.send(packet);
  }
}
