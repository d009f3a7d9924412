import { plural } from '#shared/text.ts';
import type { Boxes } from '#shared/games/rtype/boxes.ts';
import type { GameEvent } from '#shared/games/rtype/events.ts';
import type { Rules } from '#shared/games/rtype/rules.ts';
import { Ship, type Controls, type ShipModel } from '#shared/games/rtype/ship.ts';
import { Shooter } from '#shared/games/rtype/shooter.ts';
import { TICK } from '#shared/games/rtype/space.ts';
import type { Phase } from '#shared/games/rtype/view.ts';
import { every, type Timer } from '#engine/clock.ts';
import type { Guest } from '#engine/roster/guest.ts';
import type { User } from '#engine/roster/user.ts';
import type { ServiceContext } from '#engine/service.ts';
import type { RTypeSettings } from './settings.ts';

export const SEATS = 4;
/** How long the last moment of a game stays on the screen. */
const AFTERMATH_MS = 4000;
/** How long a game stands still for guests who have all dropped out of it. */
const PAUSE_MS = 60_000;

export type Context = ServiceContext<RTypeSettings>;

/** What sets the lobbies of one protocol apart. */
export interface LobbyStyle {
  readonly protocol: string;
  readonly ship: ShipModel;
  readonly boxes: Boxes;
  /** From the moment when all are ready to the start. */
  readonly countdownSeconds: number;
  /** Its client has no way back from the final screen, so it gives up its seat after a game. */
  readonly playsOnce?: boolean;
}

/** What a player hears. A parked ship is one that is shown in the lobby, before its game. */
export type News =
  | GameEvent
  | { type: 'parked' | 'unparked' | 'unseated'; ship: Ship }
  | { type: 'readiness'; seat: Seat }
  | { type: 'countdown'; seconds: number }
  | { type: 'countdown-cancelled' }
  | { type: 'started'; lobby: Lobby }
  | { type: 'reopened' };

export interface Player {
  readonly id: number;
  readonly user: User;
  /** Asked once a tick. */
  controls(): Controls;
  tell(news: News): void;
  /** The operator has closed its lobby, which it must leave at once. */
  evict(): void;
}

export interface Seat {
  readonly lobby: Lobby;
  readonly player: Player;
  readonly ship: Ship;
  isReady: boolean;
  /** Whether it takes part in the present game. */
  isPlaying: boolean;
}

/** Up to four players of one protocol, and one game after another. */
export class Lobby {
  readonly code: string;
  readonly style: LobbyStyle;
  /** Longest seated first. */
  readonly seats: Seat[] = [];
  rules: Rules;
  readonly #context: Context;
  readonly #onChange: () => void;
  /** The ships of guests who have dropped out of the present game. */
  readonly #absent = new Map<Guest, Ship>();
  #startsAt = 0;
  #phase: Phase = 'waiting';
  #game: Shooter | undefined;
  #timer: Timer | undefined;

  /** `onChange` is called whenever it may have emptied, or become open or not. */
  constructor(code: string, style: LobbyStyle, context: Context, onChange: () => void) {
    const { difficulty, levels } = context.settings;
    this.code = code;
    this.style = style;
    this.rules = { difficulty, levels, isEndless: false, hasCrossfire: false };
    this.#context = context;
    this.#onChange = onChange;
  }

  get title(): string {
    return `${this.style.protocol} lobby ${this.code}`;
  }

  get phase(): Phase {
    return this.#phase;
  }

  get game(): Shooter | undefined {
    return this.#game;
  }

  get secondsToStart(): number {
    return this.#phase === 'countdown' ? Math.ceil((this.#startsAt - this.#context.clock.now()) / 1000) : 0;
  }

  get isInUse(): boolean {
    return this.seats.length > 0 || this.#phase === 'playing';
  }

  get hasFreeSeat(): boolean {
    return this.seats.length < SEATS;
  }

  /** Whether a newcomer would be in time for the start. */
  get isOpen(): boolean {
    return this.hasFreeSeat && this.#phase !== 'playing';
  }

  /** Whether this player's guest has a game here to come back to. */
  awaits({ guest }: User): boolean {
    return guest !== undefined && this.#phase === 'playing' && this.#absent.has(guest);
  }

  join(player: Player, model = this.style.ship): Seat {
    if (this.#phase === 'over') this.#reopen();
    const before = player.user.guest && this.#absent.get(player.user.guest);
    let slot = before?.slot ?? 0;
    while (this.seats.some((seat) => seat.ship.slot === slot)) slot = (slot + 1) % SEATS;
    const ship = new Ship(player.id, slot, model);
    const seat: Seat = { lobby: this, player, ship, isReady: false, isPlaying: false };
    for (const other of this.#game ? [] : this.seats) {
      other.player.tell({ type: 'parked', ship });
      player.tell({ type: 'parked', ship: other.ship });
      if (other.isReady) player.tell({ type: 'readiness', seat: other });
    }
    this.seats.push(seat);
    player.user.room = this.code;
    player.tell({ type: 'parked', ship });
    if (before) this.setReady(seat, true);
    this.#reviewReadiness();
    this.#onChange();
    return seat;
  }

  leave(seat: Seat): void {
    const { guest } = seat.player.user;
    if (guest && seat.isPlaying && this.#phase === 'playing') this.#absent.set(guest, seat.ship);
    this.#vacate(seat);
    if (this.#game) this.#game.withdraw(seat.ship);
    else this.#tellAll({ type: 'unparked', ship: seat.ship });
    if (!this.#game || this.seats.some((other) => other.isPlaying)) this.#reviewReadiness();
    else if (this.seats.length > 0 || !this.awaits(seat.player.user)) this.#reopen();
    else this.#enter('playing', this.#reopenAfter(PAUSE_MS));
    if (this.seats.length === 0 && !this.#game) this.rules = { ...this.rules, isEndless: false };
    this.#onChange();
  }

  /** A player who becomes ready while a game is on drops into it. */
  setReady(seat: Seat, isReady: boolean): void {
    const game = this.#phase === 'playing' ? this.#game : undefined;
    if (game && seat.isPlaying) return;
    seat.isReady = isReady;
    if (!game) this.#tellAll({ type: 'readiness', seat });
    else if (isReady) this.#launch(game, [seat]);
    this.#reviewReadiness();
  }

  /** Starts at once, whoever is ready. */
  start(): void {
    if (this.#phase === 'playing') return;
    if (this.#phase === 'over') this.#sweep();
    const game = new Shooter(this.rules, this.style.boxes, this.#context.random, (event) =>
      this.#hear(event),
    );
    this.#game = game;
    this.#note(`began a game with ${plural(this.seats.length, 'player')}`);
    this.#launch(game, this.seats);
    this.#onChange();
  }

  #vacate(seat: Seat): void {
    this.seats.splice(this.seats.indexOf(seat), 1);
    if (seat.player.user.room === this.code) seat.player.user.room = undefined;
  }

  #launch(game: Shooter, seats: readonly Seat[]): void {
    if (!this.seats.some(({ isPlaying }) => isPlaying))
      this.#enter(
        'playing',
        every(this.#context.clock, TICK * 1000, () => game.step()),
      );
    for (const seat of seats) seat.isPlaying = true;
    for (const { player } of seats) {
      player.tell({ type: 'started', lobby: this });
      player.tell({ type: 'level-started', level: game.level });
      for (const thing of game.field.things) player.tell({ type: 'spawned', thing });
    }
    for (const { ship, player } of seats) {
      const { guest } = player.user;
      game.enter(ship, () => player.controls(), guest && this.#absent.get(guest));
      if (guest) this.#absent.delete(guest);
    }
  }

  #hear(event: GameEvent): void {
    if (event.type === 'ended') {
      this.#enter('over', this.#reopenAfter(AFTERMATH_MS));
      this.#report();
      for (const seat of this.seats) seat.isReady = false;
      this.#onChange();
      const score = plural(event.score, 'point');
      this.#note(event.isVictory ? `won with ${score}` : `lost on level ${event.level.number} with ${score}`);
    }
    for (const { player, isPlaying } of this.seats) if (isPlaying) player.tell(event);
  }

  #report(): void {
    const present = this.seats.filter(({ isPlaying }) => isPlaying);
    this.#context.party.report('R-Type', [
      ...present.map(({ player, ship }) => [player.user, ship.score] as const),
      ...[...this.#absent].map(([guest, ship]) => [{ guest }, ship.score] as const),
    ]);
  }

  #reopenAfter(milliseconds: number): Timer {
    return this.#context.clock.after(milliseconds, () => {
      this.#reopen();
      this.#onChange();
    });
  }

  #sweep(): void {
    this.#absent.clear();
    const field = this.#game?.field;
    for (const thing of field?.things ?? []) field?.remove(thing, 'swept');
    for (const seat of this.seats) seat.isPlaying = false;
    this.#game = undefined;
  }

  #reopen(): void {
    const finished = this.seats.filter(({ isPlaying, isReady }) => isPlaying && !isReady);
    this.#sweep();
    for (const seat of this.style.playsOnce ? finished : []) {
      this.#vacate(seat);
      seat.player.tell({ type: 'unseated', ship: seat.ship });
    }
    this.#enter('waiting');
    this.#tellAll({ type: 'reopened' });
    for (const seat of this.seats) {
      seat.ship.renew();
      this.#tellAll({ type: 'parked', ship: seat.ship });
      this.#tellAll({ type: 'readiness', seat });
    }
    this.#reviewReadiness();
  }

  #reviewReadiness(): void {
    const areAllReady = this.seats.length > 0 && this.seats.every((seat) => seat.isReady);
    if (this.#phase === 'waiting' && areAllReady) {
      const seconds = this.style.countdownSeconds;
      if (seconds === 0) {
        this.start();
        return;
      }
      this.#startsAt = this.#context.clock.now() + seconds * 1000;
      this.#enter(
        'countdown',
        this.#context.clock.after(seconds * 1000, () => this.start()),
      );
      this.#tellAll({ type: 'countdown', seconds });
    } else if (this.#phase === 'countdown' && !areAllReady) {
      this.#enter('waiting');
      this.#tellAll({ type: 'countdown-cancelled' });
    }
  }

  #enter(phase: Phase, timer?: Timer): void {
    this.#timer?.cancel();
    this.#timer = timer;
    this.#phase = phase;
  }

  #tellAll(news: News): void {
    for (const { player } of this.seats) player.tell(news);
  }

  #note(happening: string): void {
    this.#context.activity.record('game', `${this.title} ${happening}.`);
  }
}
