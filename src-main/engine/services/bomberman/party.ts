import { randomLayout } from '#shared/games/bomberman/layout.ts';
import type { Headcount, MatchReport, Reply, Request } from '#shared/games/bomberman/packets.ts';
import { RULEBOOKS } from '#shared/games/bomberman/rulebooks.ts';
import { every, type Timer } from '#engine/clock.ts';
import type { ServiceContext } from '#engine/service.ts';
import { Bot, TEMPERS } from './bot.ts';
import { Match } from './match.ts';
import type { Venue } from './packet-session.ts';
import { labelOf, type Client, type Seat } from './seat.ts';
import type { BombermanSettings } from './settings.ts';
import { encode } from './wire.ts';

const HEADCOUNT_EVERY_MS = 200;
const EMPTY_MS = 5 * 60_000;
/** There is no game-over packet, and the real client quits when disconnected: let its player see the end. */
const AFTERMATH_MS = 5000;
/** These three are for a party with a guest's page in it. */
const COUNTDOWN_MS = 3000;
const MOST_TURNS = 600;
const ABSENCE_MS = 30_000;

interface PartyEvents {
  /** It is full or closed, and takes nobody else. */
  onShut(): void;
  onClosed(): void;
}

/** A waiting room that turns into a match once it is full, or a guest says so. */
export class Party implements Venue {
  readonly hangUpMeans = 'quit the party';
  readonly id: number;
  /** In order of arrival. Once the match is on, those who leave keep their seats. */
  readonly seats: Seat[] = [];
  match: Match | undefined;
  readonly #context: ServiceContext<BombermanSettings>;
  readonly #events: PartyEvents;
  /** Whichever its stage needs: the wait for a player, the headcount, the countdown, or the turns. */
  #timer: Timer;
  #aftermath: Timer | undefined;
  #startsAt = 0;
  #lastTurn: number | undefined;
  #scores: number[] | undefined;
  #isClosed = false;

  constructor(id: number, context: ServiceContext<BombermanSettings>, events: PartyEvents) {
    this.id = id;
    this.#context = context;
    this.#events = events;
    this.#timer = this.#closeIfNobodyComes();
  }

  get clients(): Client[] {
    return this.seats.flatMap(({ client }) => client ?? []);
  }

  get headcount(): Headcount {
    return { players: this.clients.length, capacity: this.#context.settings.players };
  }

  get report(): MatchReport | undefined {
    if (!this.match) return undefined;
    const { arena, nextTurn, outcome } = this.match;
    const countdownMs = Math.max(Math.round(this.#startsAt - this.#context.clock.now()), 0);
    const { turnMs } = this.#context.settings;
    return {
      board: arena.board,
      turnMs,
      nextTurn,
      lastTurn: this.#lastTurn,
      countdownMs,
      outcome,
      scores: this.#scores,
    };
  }

  seatOf(client: Client): number {
    return this.seats.findIndex((seat) => seat.client === client);
  }

  enter(client: Client): void {
    if (this.match || this.#isClosed) {
      client.close('came too late for the party');
      return;
    }
    client.user.room = String(this.id);
    client.user.role = 'Waiting for the party to fill';
    this.seats.push({ user: client.user, client, isKept: client.refresh !== undefined });
    if (this.seats.length === this.#context.settings.players) this.#start();
    else if (this.seats.length === 1)
      this.#beat(HEADCOUNT_EVERY_MS, () => this.#tellAll({ type: 'waiting', ...this.headcount }));
    this.#refreshPages();
  }

  /** Gives a guest their seat back, if they left one in a match that is still on. */
  takeBack(client: Client): boolean {
    const { user } = client;
    const seat = this.seats.find(
      (kept) => kept.isKept && !kept.client && user.guest && kept.user?.guest === user.guest,
    );
    if (!seat || !this.match || this.match.outcome !== undefined) return false;
    Object.assign(seat, { user, client });
    Object.assign(user, { room: String(this.id), role: 'Playing' });
    if (this.clients.length === 1) this.#countDown(this.match);
    return true;
  }

  /** Starts without waiting until it is full. One player alone always gets bots. */
  begin(withBots: boolean): void {
    if (this.match) return;
    const { settings, random } = this.#context;
    if (withBots || this.seats.length === 1)
      for (const temper of TEMPERS.slice(0, settings.players - this.seats.length))
        this.seats.push({ bot: new Bot(temper, random) });
    this.#start();
    this.#refreshPages();
  }

  handle(client: Client, request: Request): void {
    if (request.type === 'action') this.match?.choose(this.seatOf(client), request.turn, request.action);
  }

  leave(client: Client): void {
    const seat = this.seats[this.seatOf(client)];
    if (!seat) return;
    if (!this.match) this.seats.splice(this.seatOf(client), 1);
    seat.client = undefined;
    this.#refreshPages();
    if (this.clients.length > 0) return;
    this.#timer.cancel();
    if (!this.match) this.#timer = this.#closeIfNobodyComes();
    else if (!this.#hasGuests || this.match.outcome !== undefined) this.close('everybody left');
    else this.#timer = this.#context.clock.after(ABSENCE_MS, () => this.close('everybody left'));
  }

  close(reason: string): void {
    this.#isClosed = true;
    this.#timer.cancel();
    this.#aftermath?.cancel();
    for (const seat of this.seats) {
      seat.client?.close(reason);
      seat.client = undefined;
    }
    if (!this.match) this.#events.onShut();
    this.#events.onClosed();
  }

  get #hasGuests(): boolean {
    return this.seats.some(({ isKept }) => isKept);
  }

  #start(): void {
    const { settings, random, activity } = this.#context;
    const rules = RULEBOOKS[settings.rules];
    const layout = randomLayout(this.seats.length, random);
    const match = new Match(layout, rules);
    this.match = match;
    this.#events.onShut();
    this.seats.forEach(({ client }, seat) => {
      if (client) client.user.role = 'Playing';
      client?.send(
        encode({ type: 'start', player: rules.firstPlayer + seat, turnMs: settings.turnMs, layout }),
      );
    });
    if (this.#hasGuests) {
      this.#lastTurn = rules.firstTurn + MOST_TURNS;
      this.#countDown(match);
    } else {
      this.#playTurns(match);
    }
    activity.record('game', `Bomberman party ${this.id} began.`);
  }

  #countDown(match: Match): void {
    const { clock } = this.#context;
    this.#startsAt = clock.now() + COUNTDOWN_MS;
    this.#timer.cancel();
    this.#timer = clock.after(COUNTDOWN_MS, () => this.#playTurns(match));
  }

  #playTurns(match: Match): void {
    this.#beat(this.#context.settings.turnMs, () => this.#playTurn(match));
  }

  #playTurn(match: Match): void {
    if (!match.hasTurnsLeft) return;
    const { arena } = match;
    this.seats.forEach(({ bot }, seat) => {
      if (bot && match.outcome === undefined) match.choose(seat, match.nextTurn, bot.choose(arena, seat));
    });
    this.#tellAll(match.playTurn());
    const standing = this.seats.filter((_, seat) => arena.bombers[seat]?.isAlive);
    for (const seat of this.seats) if (seat.user && !standing.includes(seat)) seat.user.role = 'Blown up';
    const isFutile =
      match.nextTurn === this.#lastTurn || !standing.some(({ client, isKept }) => client ?? isKept);
    if (match.outcome === undefined && this.#hasGuests && isFutile) match.judge();
    if (match.outcome !== undefined && !this.#aftermath) this.#conclude(match);
  }

  #conclude({ outcome, scores }: Match): void {
    const { activity, clock, party } = this.#context;
    const winner = typeof outcome === 'number' ? this.seats[outcome] : undefined;
    const title = `Bomberman party ${this.id}`;
    activity.record(
      'game',
      winner ? `${labelOf(winner)} won ${title}.` : `${title} ended in a draw.`,
      winner?.user?.subject,
    );
    party.report(
      'Bomberman',
      this.seats.map(({ user }, seat) => [user, scores[seat] ?? 0]),
    );
    this.#scores = scores;
    this.#aftermath = clock.after(AFTERMATH_MS, () => this.close('the game was over'));
    this.#refreshPages();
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
    for (const client of this.clients) client.send(packet);
  }

  #refreshPages(): void {
    for (const client of this.clients) client.refresh?.();
  }
}
