import type { UserView } from '#shared/contract/snapshot.ts';
import type { Host } from '#host/host.ts';

/** Listing players costs the engine time, so the larger the crowd, the less often: 1,000 every five seconds. */
const PAUSE_MS_PER_PLAYER = 5;

/** Who is here and not away, looked up about once a second. */
export class Company {
  players: readonly UserView[] = [];
  readonly #host: Host;
  readonly #listeners: (() => void)[] = [];
  #nextLookAt = 0;

  constructor(host: Host) {
    this.#host = host;
    host.onChange(() => {
      if (host.overview.users === 0) this.#take([]);
      else if (performance.now() >= this.#nextLookAt) void this.#look();
    });
  }

  onLook(listener: () => void): void {
    this.#listeners.push(listener);
  }

  async #look(): Promise<void> {
    this.#nextLookAt = Infinity;
    // An engine that dies while it is asked has nobody left.
    const users = await this.#host.run({ type: 'users' }).catch(() => []);
    this.#take(users.filter(({ guest }) => !guest?.isScreen && !guest?.isAway));
  }

  #take(players: readonly UserView[]): void {
    this.players = players;
    this.#nextLookAt = performance.now() + players.length * PAUSE_MS_PER_PLAYER;
    for (const listener of this.#listeners) listener();
  }
}
