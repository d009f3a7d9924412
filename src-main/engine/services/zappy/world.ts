import { FACINGS } from '#shared/games/zappy/geometry.ts';
import { PLAYERS_TO_WIN, TOP_LEVEL } from '#shared/games/zappy/levels.ts';
import { stockOf, type Resource } from '#shared/games/zappy/resources.ts';
import type { Timer } from '#engine/clock.ts';
import type { ServiceContext } from '#engine/service.ts';
import { Land } from './land.ts';
import type { ZappySettings } from './settings.ts';
import type { Bot, Egg, Player, Team, Tile } from './things.ts';
import { Timeline } from './timeline.ts';
import type { News } from './viewer-messages.ts';

const MEAL_UNITS = 126;
const REFILL_UNITS = 20;
/** The tenth is being digested. */
const FOOD_AT_BIRTH = 9;
/** Places never come back, so a world that everyone has left would stay shut for good. */
const DESERTED_MS = 60_000;

type Context = Pick<ServiceContext<ZappySettings>, 'settings' | 'general' | 'clock' | 'random' | 'activity'>;

/** Trantor: who is born, who starves, what grows back and who has won. */
export class World {
  readonly land: Land;
  readonly timeline: Timeline;
  readonly teams: readonly Team[];
  /** After a win they stay here, on show, until the next game. */
  readonly players = new Map<number, Player>();
  winner: Team | undefined;
  /** Told of every change. */
  readonly listeners: ((news: readonly News[]) => void)[] = [];
  readonly #context: Context;
  #playersBorn = 0;
  #eggsLaid = 0;
  #isRefillDue = false;
  #desertion: Timer | undefined;

  constructor(context: Context) {
    const { settings, clock, random } = context;
    this.#context = context;
    this.land = new Land(settings, random);
    this.timeline = new Timeline(clock, settings.speed);
    this.teams = settings.teams.map((name) => ({ name, eggs: new Set() }));
    this.#sow();
  }

  report(...news: News[]): void {
    for (const listener of this.listeners) listener(news);
  }

  /** Hatches one of the team's eggs, or gives a clause on why not. */
  join(teamName: string, bot: Bot): Player | string {
    const { random } = this.#context;
    const team = this.teams.find(({ name }) => name === teamName);
    if (!team) return `the teams are ${this.teams.map(({ name }) => name).join(', ')}`;
    if (this.winner) this.restart('the last one was won');
    if (team.eggs.size === 0)
      return `${team.name} has no place left until a player forks or a new game begins`;
    if (this.players.size >= this.#context.general().limits.maxGroupSize) return 'the world is full';

    const egg = random.pick([...team.eggs]);
    const player: Player = {
      number: this.#playersBorn++,
      team,
      bot,
      stock: stockOf({ food: FOOD_AT_BIRTH }),
      tile: egg.tile,
      facing: random.pick(FACINGS),
      level: 1,
      pending: [],
    };
    this.players.set(player.number, player);
    player.tile.players.add(player);
    this.#desertion?.cancel();
    this.#digest(player);
    bot.tell({ type: 'joined', slots: team.eggs.size - 1, size: this.land });
    this.report({ type: 'born', player }, { type: 'inventory', player });
    this.removeEgg(egg, 'hatched');
    return player;
  }

  leave(player: Player): void {
    if (this.winner || !this.players.has(player.number)) return;
    this.#remove(player);
    if (this.players.size === 0)
      this.#desertion = this.#context.clock.after(DESERTED_MS, () => this.restart('everyone had left'));
  }

  move(player: Player, tile: Tile): void {
    player.tile.players.delete(player);
    player.tile = tile;
    tile.players.add(player);
    this.report({ type: 'position', player });
  }

  layEgg(team: Team, tile: Tile, parent?: Player): void {
    const egg = { number: this.#eggsLaid++, parent: parent?.number, team, tile };
    team.eggs.add(egg);
    tile.eggs.add(egg);
    this.report({ type: 'laid', egg });
  }

  removeEgg(egg: Egg, fate: 'hatched' | 'crushed'): void {
    egg.team.eggs.delete(egg);
    egg.tile.eggs.delete(egg);
    this.report({ type: fate, egg });
  }

  /** What is taken grows back, somewhere, at the next refill. */
  takeFrom(tile: Tile, resource: Resource, amount: number): void {
    this.land.add(tile, resource, -amount);
    if (this.#isRefillDue) return;
    this.#isRefillDue = true;
    this.timeline.after(REFILL_UNITS - (this.timeline.now % REFILL_UNITS), () => {
      this.#isRefillDue = false;
      for (const changed of this.land.refill()) this.report({ type: 'tile', tile: changed });
    });
  }

  /** Ends the game if these players, who have just risen together, have won it for a team. */
  judge(risen: readonly Player[], level: number): void {
    const { activity } = this.#context;
    const names = new Set(risen.map(({ team }) => team.name));
    activity.record('game', `Zappy players of ${[...names].join(' and ')} rose to level ${level}.`);
    const atTop = [...this.players.values()].filter((player) => player.level === TOP_LEVEL);
    const winner = this.teams.find(
      (team) => atTop.filter((player) => player.team === team).length >= PLAYERS_TO_WIN,
    );
    if (!winner) return;
    this.winner = winner;
    this.#stopTime();
    activity.record('game', `${winner.name} won the game of Zappy.`);
    this.report({ type: 'won', team: winner.name });
    for (const player of this.players.values()) {
      this.#halt(player);
      player.bot.hangUp(`${winner.name} won the game`);
    }
  }

  /** The reason is a clause. Viewers stay, and see the old world go and the new one come. */
  restart(reason: string): void {
    this.#desertion?.cancel();
    this.#stopTime();
    for (const player of this.players.values()) {
      this.#remove(player);
      player.bot.tell({ type: 'dead' });
      player.bot.hangUp('a new game began');
    }
    for (const { eggs } of this.teams) for (const egg of eggs) this.removeEgg(egg, 'crushed');
    this.winner = undefined;
    this.land.strip();
    const text = `A new game of Zappy began: ${reason}.`;
    this.#context.activity.record('game', text);
    this.report({ type: 'notice', text });
    this.#sow();
  }

  #sow(): void {
    this.land.refill();
    for (const tile of this.land.tiles) this.report({ type: 'tile', tile });
    for (const team of this.teams) {
      while (team.eggs.size < this.#context.settings.slots) this.layEgg(team, this.land.anywhere());
    }
  }

  #digest(player: Player): void {
    player.nextMeal = this.timeline.after(MEAL_UNITS, () => {
      if (player.stock.food === 0) {
        this.leave(player);
        player.bot.tell({ type: 'dead' });
        player.bot.hangUp('starved');
      } else {
        player.stock.food--;
        this.report({ type: 'inventory', player });
        this.#digest(player);
      }
    });
  }

  #remove(player: Player): void {
    this.#halt(player);
    this.players.delete(player.number);
    player.tile.players.delete(player);
    this.report({ type: 'died', player });
  }

  #halt(player: Player): void {
    player.work?.cancel();
    player.nextMeal?.cancel();
    player.pending.length = 0;
    player.ritual = undefined;
  }

  #stopTime(): void {
    this.timeline.clear();
    this.#isRefillDue = false;
  }
}
