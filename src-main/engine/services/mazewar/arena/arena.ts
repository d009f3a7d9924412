import { COMMANDS, TICK_MS, type Command, type MazeView } from '#shared/games/mazewar/steering.ts';
import { every, type Timer } from '#engine/clock.ts';
import type { Connection, Session, StreamHandler } from '#engine/net/stream/session.ts';
import { BROWSER_ROOM, type Resident } from '../game-view.ts';
import type { Game } from '../game.ts';
import type { MazewarContext } from '../settings.ts';
import { Field } from './field.ts';
import { Player } from './player.ts';
import { Round, type Entrant } from './round.ts';

const MOST_PLAYERS = 16;
/** A round that all have left waits so long for one of them. */
const PAUSE_MS = 60_000;
const RESULT_SHOWN_MS = 15_000;
const COLORS = ['#ff7a90', '#5cc8ff', '#ffd166', '#7ee0a3', '#c59bff', '#ff9f5a', '#64e0d8', '#f08ae0'];

/** The browsers' way into Mazewar: it keeps their places, and plays them round after round. */
export class Arena implements StreamHandler {
  readonly #context: MazewarContext;
  readonly #field: Field;
  #players: Player[] = [];
  #round = new Round();
  #result: MazeView | undefined;
  #timer: Timer | undefined;
  #stoppedAt = -Infinity;

  constructor(context: MazewarContext, games: readonly Game[]) {
    this.#context = context;
    this.#field = new Field(context, games, (...tag) => this.#round.noteTag(...tag));
  }

  /** The dashboard's room that the guests are in, if any is playing. */
  get room(): string | undefined {
    return this.#timer && (this.#field.game?.id ?? BROWSER_ROOM);
  }

  get residents(): Resident[] {
    return this.#field.fighters.map((fighter) => ({
      body: fighter.body,
      userId: this.#players.find((player) => player.fighter === fighter)?.user.id,
    }));
  }

  spectate(): MazeView | undefined {
    if (this.#timer) return this.#view();
    return this.#context.clock.now() - this.#stoppedAt < RESULT_SHOWN_MS ? this.#result : undefined;
  }

  /** Says whether there was anyone of that id. */
  sendAway(isNamed: (userId: number) => boolean): boolean {
    const named = this.#players.filter(({ isInMaze, user }) => isInMaze && isNamed(user.id));
    for (const { connection } of named)
      connection?.close('removed from the maze by the operator', 'The host took you out of the maze.');
    return named.length > 0;
  }

  accept(connection: Connection): Session {
    const player = this.#placeFor(connection);
    if (player) {
      player.attach(connection);
      this.#enter(player);
    } else connection.close('found the maze full', 'The maze is full. Try again in a moment.');
    return {
      unfinishedBytes: 0,
      receive: (chunk) => {
        for (const byte of chunk) {
          const command = COMMANDS[byte];
          if (!command) {
            connection.close('sent something that is no command');
            return;
          }
          if (player?.connection === connection && player.mayGive(command)) this.#obey(player, command);
        }
      },
      closed: () => {
        if (player?.connection !== connection) return;
        player.connection = undefined;
        player.fighter.dropMissile();
        this.#seat();
      },
    };
  }

  #placeFor({ user }: Connection): Player | undefined {
    const own = this.#players.find((player) => user.guest && player.user.guest === user.guest);
    if (own) return own;
    if (this.#players.length >= MOST_PLAYERS) {
      const absent = this.#players.findIndex(({ connection }) => !connection);
      if (absent < 0) return undefined;
      this.#players.splice(absent, 1);
    }
    const fighter = this.#field.newFighter('', user.guest?.color ?? colorOf(user.id));
    const player = new Player(fighter, user, this.#context.clock);
    this.#players.push(player);
    return player;
  }

  #enter(player: Player): void {
    const isStale = !this.#timer && this.#context.clock.now() - this.#stoppedAt > PAUSE_MS;
    if (isStale || this.#round.phase === 'over') {
      [this.#round, this.#result, this.#field.bots] = [new Round(), undefined, []];
      this.#players = this.#players.filter(({ connection }) => connection);
    }
    const { fighter } = player;
    if (!player.wantsToPlay || isStale) fighter.body.respawn();
    player.wantsToPlay = true;
    this.#seat();
    fighter.body.giveWay();
    this.#round.enrol(this.#entrants());
    this.#show([player]);
  }

  #obey(player: Player, command: Command): void {
    if (command === 'play') {
      if (!player.wantsToPlay) this.#enter(player);
      return;
    }
    const isTurn = command === 'left' || command === 'right';
    if (!player.wantsToPlay || (this.#round.phase !== 'playing' && !isTurn)) return;
    if (command === 'fire') player.fighter.fire();
    else player.fighter.move(command);
    this.#field.announce();
    this.#show([player]);
  }

  #inMaze(): Player[] {
    return this.#players.filter(({ isInMaze }) => isInMaze);
  }

  /** Time passes only while somebody is in the maze. */
  #seat(): void {
    const players = this.#inMaze();
    this.#field.seat(players.map(({ fighter }) => fighter));
    if (players.length > 0) this.#timer ??= every(this.#context.clock, TICK_MS, () => this.#tick());
    else if (this.#timer) {
      this.#timer.cancel();
      [this.#timer, this.#stoppedAt] = [undefined, this.#context.clock.now()];
    }
    for (const { user } of players) user.room = this.room;
  }

  #tick(): void {
    this.#seat();
    if (this.#round.phase === 'playing') this.#field.tick(this.#round);
    this.#round.tick(this.#entrants());
    this.#show(this.#inMaze());
    if (this.#round.phase === 'over') this.#finish();
  }

  #finish(): void {
    const { party, activity } = this.#context;
    this.#result = this.#view();
    const [best] = this.#result.rats;
    party.report(
      'Mazewar',
      this.#entrants().map((entrant) => [entrant.user, this.#round.scoreOf(entrant)]),
    );
    if (best) activity.record('game', `A round of Mazewar ended with ${best.name} on top, on ${best.score}.`);
    for (const player of this.#players) {
      player.wantsToPlay = false;
      player.fighter.dropMissile();
    }
    this.#seat();
  }

  /** A guest whose phone is locked keeps their score. */
  #entrants(): Entrant[] {
    const { game, natives, bots } = this.#field;
    const hosted = [
      ...this.#players.filter(({ wantsToPlay }) => wantsToPlay),
      ...bots.map(({ fighter }) => ({ fighter, user: undefined, isInMaze: true })),
    ];
    return [
      ...hosted.map(({ fighter: { body, color }, user, isInMaze }) => ({
        key: body,
        name: body.name,
        color,
        user,
        total: body.score,
        place: isInMaze ? body.pose : undefined,
      })),
      ...natives.map((rat) => ({
        key: rat,
        name: rat.label,
        color: colorOf(rat.seat),
        user: rat.user,
        total: rat.score === undefined ? undefined : game?.scoreOf(rat),
        place: rat.sighting?.facing && rat.sighting,
      })),
    ];
  }

  #view(): MazeView {
    return this.#round.view(this.#entrants(), this.#field.missiles);
  }

  #show(players: readonly Player[]): void {
    const [view, round] = [this.#view(), this.#round];
    for (const player of players) {
      const { body } = player.fighter;
      const near = this.#field.near(body).map(([key, pose]) => ({ ...pose, id: round.idOf(key) }));
      player.show({ ...view, me: round.idOf(body), pose: body.pose, near });
    }
  }
}

function colorOf(index: number): string {
  return COLORS[index % COLORS.length] ?? 'white';
}
