import type { ActivityEvent } from './activity.ts';
import type { Field, Transport } from './fields.ts';
import type { GuestView } from './guests.ts';
import type { Register, RoomView } from './rooms.ts';
import type { Settings } from './settings.ts';

export interface UserView {
  /** For a URP user, its UID. A guest keeps the id of their first connection. */
  readonly id: number;
  readonly service: string;
  readonly address: string;
  /** How it is connected, such as "TCP, classic dialect". */
  readonly via: string;
  /** What the player calls itself. */
  readonly name?: string | undefined;
  /** Present for a person on the party page or the table kit, however many connections they have. */
  readonly guest?: Pick<GuestView, 'id' | 'color' | 'isAway'> & { readonly isScreen: boolean };
  /** A guest's open connections. For URP, these are the UIDs. */
  readonly connectionIds?: readonly number[];
  /** Where a guest is, such as "Light Trails". */
  readonly doing?: string | undefined;
  readonly role?: string | undefined;
  /** The id of its group or room. */
  readonly room?: string | undefined;
  readonly connectedMs: number;
  readonly bytesIn: number;
  readonly bytesOut: number;
  readonly fallingBehind: boolean;
}

export interface Departure extends Pick<UserView, 'id' | 'service' | 'address' | 'name' | 'connectedMs'> {
  /** A clause, such as "stopped reading". */
  readonly reason: string;
  readonly time: number;
}

export interface Problem {
  /** What happened and what to do. */
  readonly text: string;
  /** Present if another port would mend it. */
  readonly port?: { readonly key: string; readonly number: number; readonly transport: Transport };
}

export interface CertificateView {
  readonly fingerprint: string;
  /** The names and addresses that it is for. A name may start with `*.`. */
  readonly names: readonly string[];
  readonly validUntil: number;
  /** A sentence on why browsers will refuse it under any name. */
  readonly fault?: string | undefined;
  /** A sentence on why they may ask first. */
  readonly caution?: string | undefined;
}

export interface PortStatus {
  /** Its settings key, such as `services.urp.ports.tcp`. */
  readonly key: string;
  readonly label: string;
  readonly transport: Transport;
  readonly number: number;
  readonly state: 'open' | 'off' | 'failed';
  /** Why it failed, or what stops players although it is open. */
  readonly problem?: Problem;
  /** What a secure port serves. */
  readonly certificate?: CertificateView;
}

export interface ServiceStatus {
  readonly id: string;
  readonly running: boolean;
  readonly ports: readonly PortStatus[];
  readonly users: number;
  readonly rooms: number;
  /** Some changed setting takes effect only when this service restarts. */
  readonly needsRestart: boolean;
}

/**
 * A program that people play a service with. In `typed` and `steps`, `{address}` stands for the address to share, and
 * `{NAME}` for the service's port or setting of that name. `directionsFor` fills them in.
 */
export interface GameClient {
  readonly name: string;
  /** Where to get it. */
  readonly link?: string | undefined;
  /** The name of the port that it connects to. */
  readonly port: string;
  /** The whole command, or what goes in its address box. Left out if it finds the game by itself. */
  readonly typed?: string | undefined;
  /** What else its player must know, in a sentence or two. */
  readonly steps: string;
  /** It needs an IP address. */
  readonly takesNoNames?: boolean;
}

/** What never changes about a service. */
export interface ServiceDescription {
  readonly id: string;
  readonly title: string;
  /** One sentence on what it is. */
  readonly summary: string;
  readonly clients: readonly GameClient[];
  /** The ports that are built into its clients, by name. Players cannot follow one of these if it is moved. */
  readonly fixedPorts?: Readonly<Record<string, number>> | undefined;
  /** `clients` in brief, for programs that know only these two: their names, and how to join with the first. */
  readonly client: string;
  readonly joinHint: string;
  /** What the operator should know before turning it on. */
  readonly caution?: string | undefined;
}

export interface SharedAddress {
  readonly address: string;
  readonly adapter: string;
  readonly kind: 'wifi' | 'ethernet' | 'other' | 'virtual' | 'vpn' | 'loopback';
}

export interface TrafficSample {
  readonly time: number;
  readonly users: number;
  readonly bytesInPerSecond: number;
  readonly bytesOutPerSecond: number;
}

export type HostingState = 'stopped' | 'starting' | 'running' | 'stopping' | 'recovering';

/** The party at a glance. Its size does not grow with the number of players. */
export interface Overview {
  readonly state: HostingState;
  /** Why the last start failed, or why the engine is being restarted. */
  readonly problem?: Problem | undefined;
  readonly uptimeMs: number;
  readonly users: number;
  readonly bytesIn: number;
  readonly bytesOut: number;
  readonly services: readonly ServiceStatus[];
  /** Best first. */
  readonly addresses: readonly SharedAddress[];
  /** Whether anyone on another machine has reached this one on its present network. */
  readonly reachedFromOutside: boolean;
  /** Only the desktop app can tell. */
  readonly isOnBattery?: boolean | undefined;
}

/** What a dashboard needs once. */
export interface About {
  readonly version: string;
  readonly platform: string;
  readonly front: 'desktop' | 'headless';
  readonly dataFolder: string;
  readonly services: readonly ServiceDescription[];
  readonly fields: readonly Field[];
}

export interface RoomList {
  readonly service: string;
  readonly rooms: readonly RoomView[];
  readonly registers: readonly Register[];
}

/** Lists in a snapshot are cut at these lengths. */
export const SNAPSHOT_BOUNDS = { users: 20_000, rooms: 5000, activity: 1000, traffic: 300, departures: 100 };

/** A part that is left out has not changed, or is not being watched. The first snapshot has every unwatched part. */
export interface Snapshot {
  readonly overview: Overview;
  readonly about?: About;
  readonly settings?: Settings;
  /** Samples since the last snapshot, one a second. */
  readonly traffic: readonly TrafficSample[];
  /** Lines that are new or changed since the last snapshot. */
  readonly activity: readonly ActivityEvent[];
  /** While players are watched. */
  readonly users?: readonly UserView[];
  readonly departures?: readonly Departure[];
  /** For each service whose rooms are watched. */
  readonly roomLists?: readonly RoomList[];
}
