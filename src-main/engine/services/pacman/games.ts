import type { Transport } from '#shared/contract/fields.ts';
import type { Activity } from '#engine/activity.ts';
import type { Clock } from '#engine/clock.ts';
import type { User } from '#engine/roster/user.ts';
import { Board } from './board.ts';
import { Onlooker } from './onlooker.ts';
import type { Format, Report } from './reports.ts';

/** A TCP connection or a UDP peer. */
interface Line {
  readonly user: User;
  send(bytes: Buffer): void;
  close(reason: string): void;
}

export interface Seat {
  readonly line: Line;
  readonly onlooker: Onlooker;
  board: Board;
}

interface Surroundings {
  readonly clock: Clock;
  readonly activity: Activity;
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

  constructor(id: string, transport: Transport, games: Games) {
    this.id = id;
    this.transport = transport;
    this.#games = games;
  }

  get isPaired(): boolean {
    return this.seats.length === 2;
  }

  seat(line: Line, format: Format | undefined): Seat {
    const seat = { line, onlooker: new Onlooker(this.#games.around.clock, format), board: new Board() };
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
