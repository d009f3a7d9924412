import type { Cell } from '#shared/games/mazewar/maze.ts';
import type { Source } from '#engine/net/udp/multicast.ts';
import type { Report } from '../dialects/dialect.ts';
import type { Rat } from '../rat.ts';
import type { Rats } from '../rats.ts';
import type { MazewarContext } from '../settings.ts';
import { Body } from './body.ts';
import type { Conduct } from './conduct.ts';
import { Persona } from './persona.ts';
import { Visit } from './visit.ts';

/** Short enough for every dialect. */
const HOUSE_NAME = 'House rat';
/** Real clients have eight seats, and one must be free before a newcomer comes: some crash on a ninth rat. */
const MOST_SEATED = 7;
const ID_ATTEMPTS = 8;
/** Fits every dialect's field, even where the real client reads half of it, or reads it as signed. */
const ID_LIMIT = 0x7fff;

/** Seats the host's rats in a game while somebody plays it and seats are to spare: guests, or else the house rat. */
export class House {
  readonly #conduct: Conduct;
  readonly #rats: Rats;
  readonly #context: MazewarContext;
  readonly #say: (packet: unknown, audience: readonly Source[]) => void;
  readonly #visits = new Map<Body, Visit>();
  /** A guest comes back under the same id, since a dialect with no goodbye still has a seat for it. */
  readonly #personas = new WeakMap<Body, Persona>();
  #guests: readonly Body[] = [];
  #houseRat: Body | undefined;

  constructor(
    conduct: Conduct,
    rats: Rats,
    context: MazewarContext,
    say: (packet: unknown, audience: readonly Source[]) => void,
  ) {
    this.#conduct = conduct;
    this.#rats = rats;
    this.#context = context;
    this.#say = say;
  }

  get rat(): Body | undefined {
    return this.#houseRat;
  }

  /** Another host's house rat is no company, or the two would keep each other there for ever. */
  get hasCompany(): boolean {
    return [...this.#rats].some(({ name }) => name !== HOUSE_NAME);
  }

  visitOf(body: Body): Visit | undefined {
    return this.#visits.get(body);
  }

  /** The hits on a rat by the host's that its own score does not allow for. */
  hitsOn(rat: Rat): number {
    return [...this.#visits.values()].reduce((sum, visit) => sum + visit.hitsOn(rat), 0);
  }

  /** These take the place of the guests that were here before. */
  seat(guests: readonly Body[]): void {
    this.#guests = guests;
    this.review();
    for (const body of this.#wanted()) this.#enter(body);
  }

  hear(packet: unknown, report: Report, sender: Rat): void {
    for (const [body, visit] of this.#visits) {
      if (visit.self.id !== report.id) continue;
      // A goodbye under this id would remove the player who has it too.
      visit.abandon();
      this.#forget(body);
    }
    this.seat(this.#guests);
    if (this.#isHouseRatWanted()) this.#enter((this.#houseRat ??= this.#newHouseRat()));
    for (const visit of this.#visits.values()) visit.hear(packet, report, sender);
  }

  hearBystander({ asks }: Report, source: Source): void {
    for (const visit of this.#visits.values()) if (asks === visit.self.id) visit.introduceTo(source);
  }

  /** To be called when a rat has gone. */
  review(): void {
    const wanted = this.#isHouseRatWanted() ? [this.#houseRat] : this.#wanted();
    for (const [body, visit] of this.#visits) {
      if (wanted.includes(body)) continue;
      visit.leave();
      this.#forget(body);
    }
  }

  #spareSeats(): number {
    return this.hasCompany ? Math.max(MOST_SEATED - this.#rats.size, 0) : 0;
  }

  #wanted(): Body[] {
    return this.#guests.slice(0, this.#spareSeats());
  }

  #isHouseRatWanted(): boolean {
    return this.#context.settings.houseRat && this.#guests.length === 0 && this.#spareSeats() > 0;
  }

  #newHouseRat(): Body {
    const crowd = (): Cell[] => [...this.#rats].flatMap(({ sighting }) => sighting ?? []);
    return new Body(HOUSE_NAME, { random: this.#context.random, crowd });
  }

  #forget(body: Body): void {
    this.#visits.delete(body);
    if (body === this.#houseRat) this.#houseRat = undefined;
  }

  #enter(body: Body): void {
    if (this.#visits.has(body)) return;
    const self = this.#personaFor(body);
    if (self) this.#visits.set(body, new Visit(self, this.#conduct, this.#say, body === this.#houseRat));
    else this.#forget(body);
  }

  #personaFor(body: Body): Persona | undefined {
    const { random, clock } = this.#context;
    const housemates = (): number[] => [...this.#visits.values()].map(({ self }) => self.id);
    const taken = new Set([
      ...housemates(),
      ...[...this.#rats].flatMap((rat) => [rat.id, ...rat.hits.keys()]),
    ]);
    const earlier = this.#personas.get(body);
    if (earlier && !taken.has(earlier.id)) return earlier;
    const candidates =
      this.#conduct.ids ?? Array.from({ length: ID_ATTEMPTS }, () => 1 + random.below(ID_LIMIT));
    const id = candidates.find((candidate) => !taken.has(candidate));
    if (id === undefined) return undefined;
    const persona = new Persona(id, body, { clock, others: this.#rats, housemates });
    this.#personas.set(body, persona);
    return persona;
  }
}
