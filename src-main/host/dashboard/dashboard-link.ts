import type { CommandOf, Reply } from '#shared/contract/commands.ts';
import type { Settings } from '#shared/contract/settings.ts';
import { SNAPSHOT_BOUNDS, type RoomList, type Snapshot } from '#shared/contract/snapshot.ts';
import { every, type Timer } from '#engine/clock.ts';
import { aboutHost } from '../about.ts';
import type { EngineThread } from '../engine-thread.ts';
import type { Host } from '../host.ts';
import { execute } from './execute.ts';

const LIVE_PERIOD_MS = 200;

/** The host's end of one dashboard's bridge, whatever carries it. */
export class DashboardLink {
  readonly #host: Host;
  readonly #post: (snapshot: Snapshot) => Promise<void> | void;
  readonly #stopListening: () => void;
  #watched: CommandOf<'watch'> = { type: 'watch', users: false, rooms: [] };
  #liveTimer: Timer | undefined;
  #sent: { settings: Settings; revision: number; samples: number } | undefined;
  #state: 'idle' | 'posting' | 'posting-stale' | 'closed' = 'idle';

  /** If `post` returns a promise, the next snapshot waits for it, so that none pile up behind a slow reader. */
  constructor(host: Host, post: (snapshot: Snapshot) => Promise<void> | void) {
    this.#host = host;
    this.#post = post;
    this.#stopListening = host.onChange(() => this.#update());
    this.#update();
  }

  /** Takes anything that the page sends. Never rejects. */
  async execute(command: unknown): Promise<Reply> {
    const reply = await execute(this.#host, command, (watched) => this.#watch(watched));
    void this.#host.refresh();
    return reply;
  }

  close(): void {
    this.#state = 'closed';
    this.#liveTimer?.cancel();
    this.#stopListening();
  }

  #watch(watched: CommandOf<'watch'>): void {
    this.#watched = watched;
    this.#liveTimer?.cancel();
    if (watched.live && this.#state !== 'closed') {
      this.#liveTimer = every(this.#host.clock, LIVE_PERIOD_MS, () => this.#update());
    }
  }

  #update(): void {
    if (this.#state === 'posting') this.#state = 'posting-stale';
    if (this.#state !== 'idle') return;
    this.#state = 'posting';
    void this.#postSnapshot().finally(() => {
      if (this.#state === 'closed') return;
      const isStale = this.#state === 'posting-stale';
      this.#state = 'idle';
      if (isStale) this.#update();
    });
  }

  async #postSnapshot(): Promise<void> {
    const { options, folders, log, traffic, supervisor } = this.#host;
    // If the engine dies while it is asked, the overview says so and the lists catch up next time.
    const lists = await this.#watchedLists(supervisor.thread).catch(() => ({}));
    if (this.#state === 'closed') return;
    const { overview, settings } = this.#host;
    const sent = this.#sent;
    this.#sent = { settings, revision: log.revision, samples: traffic.count };
    await this.#post({
      overview,
      ...lists,
      ...(!sent && { about: aboutHost(options.front, folders.data) }),
      ...(settings !== sent?.settings && { settings }),
      traffic: traffic.since(sent?.samples ?? 0),
      activity: log.since(sent?.revision ?? 0),
    });
  }

  async #watchedLists(
    engine: EngineThread | undefined,
  ): Promise<Pick<Snapshot, 'users' | 'departures' | 'roomLists'>> {
    const watched = this.#watched;
    const roomLists: RoomList[] = [];
    for (const service of watched.rooms) {
      const rooms = (await engine?.call('rooms', service))?.slice(0, SNAPSHOT_BOUNDS.rooms) ?? [];
      roomLists.push({ service, rooms, registers: (await engine?.call('registers', service)) ?? [] });
    }
    if (!watched.users) return { roomLists };
    const users = (await engine?.call('users'))?.slice(0, SNAPSHOT_BOUNDS.users) ?? [];
    return { roomLists, users, departures: (await engine?.call('departures')) ?? [] };
  }
}
