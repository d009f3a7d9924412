import { bearing, distance } from '#shared/games/zappy/geometry.ts';
import { NEEDS, PLAYERS_TO_WIN } from '#shared/games/zappy/levels.ts';
import type { Command } from '#shared/games/zappy/messages.ts';
import { RESOURCES, stockOf, type Resource, type Stock } from '#shared/games/zappy/resources.ts';
import type { Random } from '#engine/random.ts';
import type { Bot, Player, Team, Tile } from './things.ts';
import { order } from './turns.ts';
import type { World } from './world.ts';

/** Twice what a step takes, as for a bot that looks before each. */
const THINKING_UNITS = 14;
/** What each member forages before a ritual. */
const HARVEST = 3;
const LEAST_FOOD = 3;
const CALLS = ['Over here!', 'Hurry up!', 'We are waiting!', 'This way!'];
const ONE_CALL_IN = 24;

/** They read the world itself, so they need no replies. */
const DEAF: Bot = { tell: () => undefined, hangUp: () => undefined };

/** A team of the host's own bots. They forage, fetch the stones, and all rise together at an altar. */
export class Tribe {
  readonly members: readonly Player[];
  readonly #world: World;
  readonly #random: Random;
  readonly #altars: Map<Team, Tile>;
  readonly #harvests = new Map<Player, number>();
  readonly #goals = new Map<Player, Tile>();
  #level = 0;

  /** `altars` is shared by all tribes, which keep off each other's. */
  constructor(world: World, team: Team, altars: Map<Team, Tile>, random: Random) {
    this.#world = world;
    this.#random = random;
    this.#altars = altars;
    this.members = Array.from({ length: PLAYERS_TO_WIN }, () => world.join(team.name, DEAF)).filter(
      (member) => typeof member !== 'string',
    );
    for (const member of this.members) this.#thinkAfter(random.below(THINKING_UNITS), member);
  }

  /** The kinds of stone that the next ritual needs and nobody has yet. */
  get lacking(): Resource[] {
    const altar = this.members[0] && this.#altars.get(this.members[0].team);
    const held = (name: Resource): number =>
      this.members.reduce((sum, { stock }) => sum + stock[name], altar?.stock[name] ?? 0);
    return RESOURCES.filter((name) => held(name) < this.#price[name]);
  }

  get #price(): Stock {
    return NEEDS[this.#level]?.stones ?? stockOf();
  }

  #thinkAfter(units: number, member: Player): void {
    this.#world.timeline.after(units, () => {
      this.#feed(member);
      const command = member.ritual || member.pending.length > 0 ? undefined : this.#choose(member);
      if (command) order(this.#world, member, command);
      this.#thinkAfter(THINKING_UNITS, member);
    });
  }

  /** A tribe that had lost one member could never win. */
  #feed(player: Player): void {
    if (player.stock.food >= LEAST_FOOD) return;
    player.stock.food = LEAST_FOOD;
    this.#world.report({ type: 'inventory', player });
  }

  #choose(member: Player): Command | undefined {
    const altar = this.#altarOf(member);
    const isFed = (this.#harvests.get(member) ?? 0) >= HARVEST;
    const wanted: Resource[] = isFed ? this.lacking : ['food', ...this.lacking];
    this.#goals.delete(member);
    if (wanted.length > 0) return this.#fetch(member, wanted);
    if (member.tile !== altar) return this.#stepTowards(member, altar);

    const missing = RESOURCES.filter((name) => altar.stock[name] < this.#price[name]);
    const resource = missing.find((name) => member.stock[name] > 0);
    if (resource) return { type: 'Set', resource };
    // A stranger on the altar would be drawn in, and get ahead of its own tribe.
    const areAlone =
      altar.players.size === this.members.length && this.members.every(({ tile }) => tile === altar);
    if (areAlone && missing.length === 0) return { type: 'Incantation' };
    return this.#random.below(ONE_CALL_IN)
      ? undefined
      : { type: 'Broadcast', text: this.#random.pick(CALLS) };
  }

  /** Each level has a new one. */
  #altarOf({ team, level }: Player): Tile {
    const known = this.#altars.get(team);
    if (known && level === this.#level) return known;
    const altar = this.#random.pick(this.#openTiles());
    this.#level = level;
    this.#harvests.clear();
    this.#altars.set(team, altar);
    return altar;
  }

  #openTiles(): Tile[] {
    const altars = new Set(this.#altars.values());
    return this.#world.land.tiles.filter((tile) => !altars.has(tile));
  }

  #fetch(member: Player, wanted: readonly Resource[]): Command | undefined {
    const far = (tile: Tile): number => distance(member.tile, tile, this.#world.land);
    const claimed = new Set(this.#goals.values());
    const [nearest] = this.#openTiles()
      .filter((tile) => !claimed.has(tile) && wanted.some((name) => tile.stock[name] > 0))
      .sort((a, b) => far(a) - far(b));
    if (!nearest) return undefined;
    this.#goals.set(member, nearest);
    if (nearest !== member.tile) return this.#stepTowards(member, nearest);
    const resource = wanted.findLast((name) => nearest.stock[name] > 0);
    if (resource === 'food') this.#harvests.set(member, (this.#harvests.get(member) ?? 0) + 1);
    return { type: 'Take', resource };
  }

  #stepTowards({ tile, facing }: Player, goal: Tile): Command {
    const direction = bearing(tile, facing, goal, this.#world.land);
    return { type: direction <= 2 || direction === 8 ? 'Forward' : direction <= 5 ? 'Left' : 'Right' };
  }
}
