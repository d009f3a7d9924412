import type { Facing, Point } from './geometry.ts';
import { PAGE_LINES, type Counts, type Creature, type Panorama } from './panorama.ts';

export interface Call {
  readonly creature: number;
  readonly text: string;
}

/** A viewer's end of the wire: it follows the server's lines, cut anywhere, and keeps the world that they tell of. */
export class Viewer {
  readonly #decoder = new TextDecoder();
  readonly #creatures = new Map<number, Creature>();
  readonly #eggs = new Map<number, Point>();
  #unfinished = '';
  #tiles: Counts[] = [];
  #facts: Omit<Panorama, 'tiles' | 'creatures' | 'eggs'> | undefined;
  #calls: Call[] = [];

  get panorama(): Panorama | undefined {
    const [creatures, eggs] = [[...this.#creatures.values()], [...this.#eggs.values()]];
    return this.#facts && { ...this.#facts, tiles: [...this.#tiles], creatures, eggs };
  }

  /** Returns the broadcasts among these bytes. */
  read(chunk: Uint8Array): Call[] {
    const lines = (this.#unfinished + this.#decoder.decode(chunk, { stream: true })).split('\n');
    this.#unfinished = lines.pop() ?? '';
    this.#calls = [];
    for (const line of lines) this.#follow(line);
    return this.#calls;
  }

  #follow(line: string): void {
    const [kind = '', ...words] = line.split(' ');
    const numbers = words.map((word) => Number(word.replace('#', '')));
    const [first = 0, second = 0, third = 0, fourth = 0, fifth = 0] = numbers;
    if (kind === 'msz') this.#begin(first, second);
    const facts = this.#facts;
    if (!facts) return;
    switch (kind) {
      case PAGE_LINES.exhibition:
        this.#facts = { ...facts, isExhibition: true };
        break;
      case 'sgt':
        this.#facts = { ...facts, speed: first };
        break;
      case 'tna':
        this.#facts = { ...facts, teams: [...facts.teams, words.join(' ')] };
        break;
      case 'seg':
        this.#facts = { ...facts, winner: words.join(' ') };
        for (const number of this.#creatures.keys()) this.#change(number, { isInRitual: false });
        break;
      case 'bct':
        this.#tiles[first * facts.height + second] = numbers.slice(2);
        break;
      case 'pnw': {
        const place = { x: second, y: third, facing: fourth as Facing };
        const team = facts.teams.indexOf(words.slice(5).join(' '));
        this.#creatures.set(first, {
          number: first,
          team,
          ...place,
          level: fifth,
          stock: [],
          isInRitual: false,
        });
        break;
      }
      case 'ppo':
        this.#change(first, { x: second, y: third, facing: fourth as Facing });
        break;
      case 'plv':
        this.#change(first, { level: second });
        break;
      case 'pin':
        this.#change(first, { stock: numbers.slice(3) });
        break;
      case 'pic':
        for (const number of numbers.slice(3)) this.#change(number, { isInRitual: true });
        break;
      case 'pie':
        for (const { number, x, y } of this.#creatures.values())
          if (x === first && y === second) this.#change(number, { isInRitual: false });
        break;
      case 'pbc':
        this.#calls.push({ creature: first, text: words.slice(1).join(' ') });
        break;
      case 'pdi':
        // The winners stay on show until the next game.
        this.#facts = { ...facts, winner: undefined };
        this.#creatures.delete(first);
        break;
      case 'enw':
        this.#eggs.set(first, { x: third, y: fourth });
        break;
      case 'ebo':
      case 'edi':
        this.#eggs.delete(first);
    }
  }

  #begin(width: number, height: number): void {
    this.#facts = { width, height, isExhibition: false, speed: 1, teams: [], winner: undefined };
    this.#tiles = Array.from({ length: width * height }, () => []);
    this.#creatures.clear();
    this.#eggs.clear();
  }

  /** One that is pushed off its tile has left its ritual. */
  #change(number: number, changes: Partial<Creature>): void {
    const creature = this.#creatures.get(number);
    if (creature)
      this.#creatures.set(number, {
        ...creature,
        ...('facing' in changes && { isInRitual: false }),
        ...changes,
      });
  }
}
