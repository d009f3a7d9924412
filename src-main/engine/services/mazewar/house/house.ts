import type { Source } from '#engine/net/udp/multicast.ts';
import type { Report } from '../dialects/dialect.ts';
import type { Rat } from '../rat.ts';
import type { Rats } from '../rats.ts';
import type { MazewarContext } from '../settings.ts';
import type { Conduct } from './conduct.ts';
import { HOUSE_NAME, HouseRat } from './house-rat.ts';
import { Visit } from './visit.ts';

/** Real clients have eight seats, and one must be free before a newcomer comes: some crash on a ninth rat. */
const MOST_COMPANY = 6;
const ID_ATTEMPTS = 8;
/** Fits every dialect's field, even where the real client reads half of it, or reads it as signed. */
const ID_LIMIT = 0x7fff;

/** Decides when the house rat is in a game: while somebody plays it, and a seat is to spare. */
export class House {
  readonly #conduct: Conduct;
  readonly #rats: Rats;
  readonly #context: MazewarContext;
  readonly #say: (packet: unknown, audience: readonly Source[]) => void;
  #visit: Visit | undefined;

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

  get rat(): HouseRat | undefined {
    return this.#visit?.self;
  }

  hear(packet: unknown, report: Report, sender: Rat): void {
    if (report.id === this.rat?.id) {
      // A goodbye under this id would remove the player who has it too.
      this.#visit?.abandon();
      this.#visit = undefined;
    }
    this.review();
    if (this.#isWanted()) this.#visit ??= this.#enter();
    this.#visit?.hear(packet, report, sender);
  }

  hearBystander({ asks }: Report, source: Source): void {
    if (asks === this.rat?.id) this.#visit?.introduceTo(source);
  }

  /** To be called when a rat has gone. */
  review(): void {
    if (!this.#visit || this.#isWanted()) return;
    this.#visit.leave();
    this.#visit = undefined;
  }

  #isWanted(): boolean {
    // Another host's house rat is no company, or the two would keep each other there for ever.
    return this.#rats.size <= MOST_COMPANY && [...this.#rats].some(({ name }) => name !== HOUSE_NAME);
  }

  #enter(): Visit | undefined {
    const { random } = this.#context;
    const taken = new Set([...this.#rats].flatMap((rat) => [rat.id, ...rat.hits.keys()]));
    const candidates =
      this.#conduct.ids ?? Array.from({ length: ID_ATTEMPTS }, () => 1 + random.below(ID_LIMIT));
    const id = candidates.find((candidate) => !taken.has(candidate));
    if (id === undefined) return undefined;
    return new Visit(new HouseRat(id, this.#rats, this.#context), this.#conduct, this.#say);
  }
}
