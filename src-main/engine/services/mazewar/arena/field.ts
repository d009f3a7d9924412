import {
  corridor,
  DIRECTIONS,
  isOpen,
  isSameCell,
  type Cell,
  type Pose,
} from '#shared/games/mazewar/maze.ts';
import { POINTS } from '#shared/games/mazewar/points.ts';
import type { Game } from '../game.ts';
import { Body, type Surroundings } from '../house/body.ts';
import type { Rat } from '../rat.ts';
import type { MazewarContext } from '../settings.ts';
import { Bot, CHARACTERS, type Knowledge } from './bot.ts';
import { Fighter } from './fighter.ts';
import type { Round } from './round.ts';

/** The maze that guests are in, with bots for company or else the rats of the dialect that is being played. */
export class Field {
  game: Game | undefined;
  bots: Bot[] = [];
  readonly #context: MazewarContext;
  readonly #games: readonly Game[];
  readonly #around: Surroundings;
  #guests: readonly Fighter[] = [];

  constructor(context: MazewarContext, games: readonly Game[], onTag: NonNullable<Surroundings['onTag']>) {
    this.#context = context;
    this.#games = games;
    this.#around = {
      random: context.random,
      crowd: (self) => [
        ...this.fighters.flatMap(({ body }) => (body === self ? [] : body.pose)),
        ...this.natives.flatMap(({ sighting }) => sighting ?? []),
      ],
      onTag: (shooter, victim, at) => {
        this.fighters.find(({ body }) => body === victim)?.takeShelter();
        onTag(shooter, victim, at);
      },
    };
  }

  get fighters(): Fighter[] {
    return [...this.#guests, ...this.bots.map(({ fighter }) => fighter)];
  }

  get natives(): Rat[] {
    return [...(this.game?.rats ?? [])];
  }

  get missiles(): [Body | Rat, Cell][] {
    const now = this.#context.clock.now();
    const all: [Body | Rat, Cell | undefined][] = [
      ...this.fighters.map(({ body, isMissileLive }): [Body, Cell | undefined] => [
        body,
        isMissileLive ? body.missile : undefined,
      ]),
      ...this.natives.map((rat): [Rat, Cell | undefined] => [rat, rat.missileAt(now)]),
    ];
    return all.filter((pair): pair is [Body | Rat, Cell] => pair[1] !== undefined && isOpen(pair[1]));
  }

  newFighter(name: string, color: string): Fighter {
    return new Fighter(new Body(name, this.#around), color);
  }

  /** These are all the guests now. They stay with a dialect for as long as somebody plays it. */
  seat(guests: readonly Fighter[]): void {
    const played = guests.length > 0 ? this.#games.filter(({ house }) => house.hasCompany) : [];
    const [busiest] = played.sort((a, b) => b.rats.size - a.rats.size);
    const game = played.find((candidate) => candidate === this.game) ?? busiest;
    if (game !== this.game) this.game?.house.seat([]);
    [this.game, this.#guests] = [game, guests];
    game?.house.seat(guests.map(({ body }) => body));
    // With no guest they are kept as they are, for one who is only reloading.
    if (guests.length === 0) return;
    const characters = CHARACTERS.slice(0, game ? 0 : Math.max(CHARACTERS.length + 1 - guests.length, 0));
    this.bots = characters.map(
      (character, at) =>
        this.bots[at] ??
        new Bot(this.newFighter(character.name, character.color), character, this.#context.random),
    );
  }

  tick(round: Round): void {
    for (const bot of this.bots) bot.tick(() => this.#knowledgeOf(bot.fighter, round));
    for (const fighter of this.fighters) {
      // A rat may have walked into the missile since it last moved.
      this.#strike(fighter);
      fighter.tick();
      this.#strike(fighter);
    }
    this.announce();
  }

  /** Tells the real clients what has changed. */
  announce(): void {
    for (const { body } of this.#guests) this.game?.house.visitOf(body)?.update();
  }

  /** Those that a rat could see by turning round, or is about to. */
  near(viewer: Body): [Body | Rat, Pose][] {
    const inView = [viewer.pose, ...DIRECTIONS.flatMap((way) => corridor(viewer.pose, way))];
    const others: [Body | Rat, Pose][] = this.fighters.map(({ body }) => [body, body.pose]);
    for (const rat of this.natives) {
      const { sighting } = rat;
      if (sighting?.facing) others.push([rat, { x: sighting.x, y: sighting.y, facing: sighting.facing }]);
    }
    return others.filter(
      ([key, pose]) =>
        key !== viewer && inView.some(({ x, y }) => Math.abs(x - pose.x) + Math.abs(y - pose.y) <= 1),
    );
  }

  #strike(shooter: Fighter): void {
    const { body } = shooter;
    const { missile } = body;
    if (!missile || !shooter.isMissileLive) return;
    const victim = this.fighters.find(
      (other) => other !== shooter && !other.isSheltered && isSameCell(other.body.pose, missile),
    );
    const native = this.natives.find(({ sighting }) => sighting && isSameCell(sighting, missile));
    const visit = this.game?.house.visitOf(body);
    if (victim) {
      shooter.dropMissile();
      body.score += POINTS.hit;
      victim.body.takeHit(body);
    } else if (native && visit) {
      shooter.lodgeMissile();
      visit.strike(native);
    }
  }

  #knowledgeOf(self: Fighter, round: Round): Knowledge {
    const others = this.fighters.filter((fighter) => fighter !== self);
    return {
      rats: others.flatMap(({ body, isSheltered }) => (isSheltered ? [] : body.pose)),
      squeaks: round.squeaksHeardBy(self.body),
      missiles: others.flatMap(({ body }) => body.missile ?? []),
    };
  }
}
