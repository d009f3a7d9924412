import type { Transport } from '#shared/contract/fields.ts';
import type { Report } from '#shared/games/pacman/reports.ts';
import type { Activity } from '#engine/activity.ts';
import type { Clock } from '#engine/clock.ts';
import type { Party } from '#engine/party.ts';
import type { User } from '#engine/roster/user.ts';
import { Board } from '#shared/games/pacman/board.ts';
import { Onlooker } from './onlooker.ts';
import type { Format } from './formats/format.ts';

/** A TCP connection or a UDP peer. */
interface Line {
  readonly user: User;
  send(bytes: Buffer): void;
  close(reason: string): void;
}

/** What is known of one side of a game. */
export interface Follower {
  readonly onlooker: Onlooker;
  board: Board;
}

export interface Seat extends Follower {
  readonly line: Line;
}

interface Surroundings {
  readonly clock: Clock;
  readonly activity: Activity;
  readonly party: Pick<Party, 'report'>;
  general(): { readonly limits: { readonly maxGroups: number } };
}

/** Two players whose bytes go to each other, or one who waits for that. */
export class Game {
  readonly id: string;
  readonly transport: Transport;
  readonly seats: Seat[] = [];
  /** The same two players' datagrams, where their format uses both transports. */
  overUdp: Game | undefined;
  /** What to do first if the operator closes it. */
  readonly closings: (() => void)[] = [];
  readonly #games: Games;
  /** A guest and the bot, who both play on the guest's phone until an opponent comes. */
  #practice: Follower[] = [];
  #isCounted = false;

  constructor(id: string, transport: Transport, games: Games) {
    this.id = id;
    this.transport = transport;
    this.#games = games;
  }

  get isPaired(): boolean {
    return this.seats.length === 2;
  }

  /** The two sides that are playing, if any are. */
  get sides(): readonly Follower[] {
    return this.isPaired ? this.seats : this.#practice;
  }

  seat(line: Line, format: Format | undefined): Seat {
    const seat = { line, ...this.#follow(format) };
    this.#isCounted = false;
    this.seats.push(seat);
    line.user.room = this.id;
    for (const each of this.seats) each.line.user.role = this.isPaired ? 'Playing' : 'Waiting';
    return seat;
  }

  opponentOf(seat: Seat): Seat | undefined {
    return this.seats.find((other) => other !== seat);
  }

  note(seat: Seat, reports: Iterable<Report>): void {
    const { board, line } = seat;
    const other = this.opponentOf(seat)?.board;
    for (const report of reports) {
      const wasOver = board.isOver;
      board.note(report, other);
      if (wasOver || board.status !== 'game-over') continue;
      this.#games.around.activity.record(
        'game',
        `${line.user.label} finished a game of Pacman.`,
        line.user.subject,
      );
    }
    this.#countIfOver();
  }

  notePractice(side: 0 | 1, format: Format, bytes: Buffer): void {
    if (this.isPaired) return;
    if (this.#practice.length === 0) this.#practice = [this.#follow(format), this.#follow(format)];
    const [own, other] = [this.#practice[side], this.#practice[1 - side]];
    for (const report of own?.onlooker.readStream(bytes) ?? []) own?.board.note(report, other?.board);
    this.#countIfOver();
  }

  announce(): void {
    const players = this.seats.map(({ line }) => line.user.label).join(' and ');
    this.#games.around.activity.record('game', `${players} were paired for Pacman.`);
  }

  end(reason: string): void {
    this.#games.listed.delete(this.id);
    for (const { line } of this.seats) line.close(reason);
    this.overUdp?.end(reason);
  }

  #follow(format: Format | undefined): Follower {
    return { onlooker: new Onlooker(this.#games.around.clock, format), board: new Board() };
  }

  /** A side's score is final once it says that its own game is over. */
  #countIfOver(): void {
    const [first, second] = this.sides;
    const isOver = first?.board.isOver === true && second?.board.isOver === true;
    if (isOver && !this.#isCounted) {
      const scores = this.sides.map(
        ({ board }, index) => [this.seats[index]?.line.user, board.score] as const,
      );
      this.#games.around.party.report('Pacman', scores);
    }
    this.#isCounted = isOver;
  }
}

/** Every game that is a room on the dashboard. */
export class Games {
  readonly listed = new Map<string, Game>();
  readonly around: Surroundings;
  #lastId = 0;

  constructor(around: Surroundings) {
    this.around = around;
  }

  get areTooMany(): boolean {
    return this.listed.size >= this.around.general().limits.maxGroups;
  }

  /** A new game for this player to wait in. If there are too many, it is sent away. */
  openFor(line: Line, transport: Transport): Game | undefined {
    if (this.areTooMany) {
      line.close('there were too many games already');
      return undefined;
    }
    const game = new Game(String(++this.#lastId), transport, this);
    this.listed.set(game.id, game);
    return game;
  }

  close(id: string): boolean {
    const game = this.listed.get(id);
    for (const closing of (game?.overUdp ?? game)?.closings ?? []) closing();
    game?.end('the operator closed the game');
    return game !== undefined;
  }
}
