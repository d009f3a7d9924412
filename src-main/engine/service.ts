// The one interface between the engine and a protocol. See docs/architecture.md for how to add a service.
import type { Programme } from '#shared/contract/big-screen.ts';
import type { Setting } from '#shared/contract/fields.ts';
import type { ActionRequest, ActionResult, Register, RoomView } from '#shared/contract/rooms.ts';
import type { GeneralSettings, ServiceSettings } from '#shared/contract/settings.ts';
import type { ServiceDescription } from '#shared/contract/snapshot.ts';
import type { Activity } from './activity.ts';
import type { Clock } from './clock.ts';
import type { Listen } from './net/ports.ts';
import type { Party } from './party.ts';
import type { Random } from './random.ts';
import type { Refusal } from './roster/refusals.ts';
import type { Arrival, User } from './roster/user.ts';
import type { Storage } from './storage.ts';

export interface Folders {
  /** The operator's files. */
  readonly data: string;
  /** The built app: pages and scripts to serve. */
  readonly app: string;
}

type PortName<Own extends ServiceSettings> = keyof Own['ports'] & string;

/** All that a service may touch. Its ports, timers and users are cleared up for it when it stops. */
export interface ServiceContext<Own extends ServiceSettings> {
  /** Its own settings, as they were when it started. */
  readonly settings: Own;
  /** The brand, the limits and the like, as they are now. */
  general(): GeneralSettings;
  readonly listen: Listen<PortName<Own>>;
  /** Puts a player on the roster who is not a connection. Those that are get there by themselves. */
  admit(arrival: Omit<Arrival, 'service'>): User | Refusal;
  /** An error thrown by one of its timers is logged, and goes no further. */
  readonly clock: Clock;
  readonly random: Random;
  readonly activity: Activity;
  readonly storage: Storage;
  readonly folders: Folders;
  readonly party: Party;
}

export interface ScreenControls {
  programme(): Promise<Programme>;
  /** Throws a `Failure` if the room may not see that game. */
  pick(id: string | undefined): Promise<void>;
}

export interface RunningService {
  /** Asked every second, so it must be cheap. */
  roomCount(): number;
  /** Asked only while somebody is looking. */
  rooms(): Iterable<RoomView>;
  /** Its busiest match as plain JSON, with nothing secret in it. Asked 20 times a second while a screen shows it. */
  spectate?(): unknown;
  /** These two say whether there was such a room or member. */
  closeRoom?(room: string): boolean;
  removeMember?(room: string, userId: number): boolean;
  registers?(): Register[];
  /** Does what one of its registers offers. Throws a `Failure` to refuse. */
  act?(request: ActionRequest): ActionResult | Promise<ActionResult>;
  /** Only the relay, which carries the big screens' feed, has these. */
  readonly screens?: ScreenControls;
  /** Called after its users are dismissed, while its ports are still open. */
  stop?(): void;
}

export interface Service<Own extends ServiceSettings = ServiceSettings> extends Omit<
  ServiceDescription,
  'client' | 'joinHint'
> {
  /** A `section` with at least `enabled` and `ports`. It appears under `services.ID`, with `inBrowser` added. */
  readonly settings: Setting<Own>;
  /** If this port cannot open, hosting does not start at all. Only the relay has one. */
  readonly vitalPort?: string;
  /** Its guests need what the operator puts in its registers, so it is started to show them. */
  readonly wakesForRegisters?: boolean;
  start(context: ServiceContext<Own>): RunningService;
}
