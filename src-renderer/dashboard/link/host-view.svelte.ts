import { createContext } from 'svelte';
import type { ActivityEvent } from '#shared/contract/activity.ts';
import type { Bridge } from '#shared/contract/bridge.ts';
import type { CommandOf, CommandType, Reply } from '#shared/contract/commands.ts';
import { withValues, type Tree } from '#shared/contract/keys.ts';
import type { Settings } from '#shared/contract/settings.ts';
import {
  SNAPSHOT_BOUNDS,
  type About,
  type Departure,
  type Overview,
  type RoomList,
  type Snapshot,
  type TrafficSample,
  type UserView,
} from '#shared/contract/snapshot.ts';
import { toasts } from '../ui/toasts.svelte.ts';

/** What the dashboard knows of the host, and its way to ask for things. */
export class HostView {
  readonly about: About;
  settings: Settings;
  overview: Overview;
  traffic: readonly TrafficSample[] = $state.raw([]);
  /** Newest first. */
  activity: readonly ActivityEvent[] = $state.raw([]);
  /** Undefined until it has been watched, which is not the same as nobody. */
  users: readonly UserView[] | undefined = $state.raw();
  departures: readonly Departure[] = $state.raw([]);
  roomLists: readonly RoomList[] = $state.raw([]);
  readonly #bridge: Bridge;

  constructor(bridge: Bridge, about: About, settings: Settings, overview: Overview) {
    this.#bridge = bridge;
    this.about = about;
    this.settings = $state.raw(settings);
    this.overview = $state.raw(overview);
  }

  get isHosting(): boolean {
    return this.overview.state === 'running';
  }

  absorb({ overview, settings, traffic, activity, users, departures, roomLists }: Snapshot): void {
    this.overview = overview;
    if (settings) this.settings = settings;
    if (users) this.users = users;
    if (departures) this.departures = departures;
    if (roomLists) this.roomLists = roomLists;
    if (traffic.length > 0) this.traffic = [...this.traffic, ...traffic].slice(-SNAPSHOT_BOUNDS.traffic);
    if (activity.length > 0) this.activity = withNews(this.activity, activity);
  }

  titleOf(service: string): string {
    return this.about.services.find(({ id }) => id === service)?.title ?? service;
  }

  roomListOf(service: string): RoomList | undefined {
    return this.roomLists.find((list) => list.service === service);
  }

  send<Type extends CommandType>(command: CommandOf<Type>): Promise<Reply<Type>> {
    return this.#bridge.send(command);
  }

  /** Sends a command, and tells the operator if it fails. */
  async attempt(command: CommandOf<CommandType>, success?: string): Promise<boolean> {
    const reply = await this.send(command);
    if (!reply.ok) toasts.warn(reply.error);
    else if (success) toasts.say(success);
    return reply.ok;
  }

  /** Changes one setting. If that is refused, returns why. */
  async change(key: string, value: unknown): Promise<string | undefined> {
    const before = this.settings;
    const values = { [key]: value };
    const reply = await this.send({ type: 'change-settings', values });
    if (!reply.ok) return reply.fields?.[key] ? `This ${reply.fields[key]}.` : reply.error;
    // The reply may overtake the snapshot, and the field would flash its old value.
    if (this.settings === before) this.settings = withValues(before as Tree, values) as Settings;
    return undefined;
  }
}

function withNews(lines: readonly ActivityEvent[], news: readonly ActivityEvent[]): ActivityEvent[] {
  const isReplaced = Object.fromEntries(news.map(({ id }) => [id, true]));
  const kept = lines.filter(({ id }) => !isReplaced[id]);
  return [...news.toReversed(), ...kept].slice(0, SNAPSHOT_BOUNDS.activity);
}

export const [useHost, provideHost] = createContext<HostView>();
