import type { Boxes } from './boxes.ts';
import type { GameEvent, Merit, Removal } from './events.ts';
import type { Ship } from './ship.ts';
import type { Thing } from './things.ts';

/** Lower ids are ships, which go by the ids of their players. */
export const FIRST_THING_ID = 1000;

type ThingOf<Kind> = Extract<Thing, { kind: Kind }>;

/** Everything that is in play. Nothing comes or goes without an event. */
export class Field {
  readonly boxes: Boxes;
  readonly emit: (event: GameEvent) => void;
  readonly #things = new Set<Thing>();
  #nextId = FIRST_THING_ID;

  constructor(boxes: Boxes, emit: (event: GameEvent) => void) {
    this.boxes = boxes;
    this.emit = emit;
  }

  get things(): Thing[] {
    return [...this.#things];
  }

  all<Kind extends Thing['kind']>(kind: Kind): ThingOf<Kind>[] {
    return this.things.filter((thing): thing is ThingOf<Kind> => thing.kind === kind);
  }

  has(thing: Thing): boolean {
    return this.#things.has(thing);
  }

  newId(): number {
    return this.#nextId++;
  }

  add(thing: Thing): void {
    this.#things.add(thing);
    this.emit({ type: 'spawned', thing });
  }

  remove(thing: Thing, cause: Removal): void {
    if (this.#things.delete(thing)) this.emit({ type: 'removed', thing, cause });
  }

  award(ship: Ship, points: number, merit: Merit): void {
    ship.score += points;
    this.emit({ type: 'scored', ship, points, merit });
  }
}
