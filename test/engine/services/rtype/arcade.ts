import { setImmediate as nextTurn } from 'node:timers/promises';
import { rtype } from '#engine/services/rtype/service.ts';
import { hostService } from '#test/support/engine.ts';
import type { Sighting } from './autopilot.ts';

export const ONE_EASY_LEVEL = { 'services.rtype.levels': 1, 'services.rtype.difficulty': 'easy' };
const STEP_MS = 50;

export async function hostArcade(values = {}, options = {}) {
  const host = await hostService(rtype, values, options);

  /** Lets game time pass in small steps, with each client acting between them, until it is done. */
  async function playUntil(isDone: () => unknown, clients: { act(): void }[], mostSeconds = 240) {
    for (let step = 0; !isDone(); step++) {
      if (step * STEP_MS >= mostSeconds * 1000) throw new Error(`Not done after ${mostSeconds} s of play.`);
      for (const client of clients) client.act();
      for (let turn = 0; turn < 3; turn++) await nextTurn();
      host.clock.advance(STEP_MS);
      for (let turn = 0; turn < 3; turn++) await nextTurn();
    }
  }

  function playFor(seconds: number, clients: { act(): void }[]) {
    const end = host.clock.now() + seconds * 1000;
    return playUntil(() => host.clock.now() >= end, clients);
  }

  return { ...host, udp: host.port('udp'), playUntil, playFor };
}

export interface Packet {
  type: number;
  flags?: number;
  body: Buffer;
}

/** What the scripted clients of all three protocols have in common. */
export class Pilot {
  id = 0;
  /** Whether it plays, rather than only keeping its connection alive. */
  isFlying = false;
  readonly heard: Packet[] = [];
  /** What it has been told of and not yet told to remove, by id. */
  readonly sky = new Map<number, Omit<Sighting, 'kind'> & { kind: string }>();
  readonly #types = new Set<number>();
  readonly #taken = new Set<Packet>();
  #wake = () => {};

  constructor(readonly udp) {}

  get sightings() {
    return [...this.sky.values()].filter(({ kind }) => ['enemy', 'shot', 'pickup'].includes(kind));
  }

  note(packet: Packet) {
    this.heard.push(packet);
    this.#types.add(packet.type);
    this.#wake();
  }

  all(type: number) {
    return this.heard.filter((packet) => packet.type === type).map(({ body }) => body);
  }

  has(type: number) {
    return this.#types.has(type);
  }

  /** The body of the first packet of this type that has not been taken yet. */
  async take(type: number) {
    for (;;) {
      const packet = this.heard.find((each) => each.type === type && !this.#taken.has(each));
      if (packet && this.#taken.add(packet)) return packet.body;
      await new Promise<void>((resolve) => (this.#wake = resolve));
    }
  }

  /** For protocols that send no velocity. Positions come sixty times a second. */
  follow(id: number, x: number, y: number) {
    const seen = this.sky.get(id);
    if (seen) Object.assign(seen, { vx: (x - seen.x) * 60, vy: (y - seen.y) * 60, x, y });
  }
}

export function padded(text: string, width: number) {
  const field = Buffer.alloc(width);
  field.write(text);
  return field;
}

export const textOf = (field: Buffer) => field.toString().replace(/\0.*$/s, '');
