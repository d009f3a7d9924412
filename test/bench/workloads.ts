import { formatNumber } from '#shared/text.ts';

export interface Figures {
  readonly deliveriesPerSecond: number;
  readonly mibPerSecond: number;
  readonly medianDelayUs: number;
  readonly p99DelayUs: number;
  readonly cpuUsPerDelivery: number;
  readonly cpuPercent: number;
  readonly memoryMib: number;
  readonly kibPerPlayer: number;
  readonly joinSeconds: number;
  /** The share of messages that the generator sent late. */
  readonly lateShare: number;
  readonly lost: number;
  readonly disordered: number;
}

export const HEADLINES = {
  deliveriesPerSecond: { label: 'deliveries a second', best: Math.max },
  mibPerSecond: { label: 'MiB a second', best: Math.max },
  medianDelayUs: { label: 'median delay, µs', best: Math.min },
  p99DelayUs: { label: '99th percentile delay, µs', best: Math.min },
  kibPerPlayer: { label: 'KiB a player', best: Math.min },
} satisfies Partial<Record<keyof Figures, unknown>>;

type Traffic =
  /** Every player sends on a beat, whatever the server does. */
  | { readonly type: 'paced'; readonly hertz: number }
  /** The first players send as fast as their messages are delivered, with `window` each on the way. */
  | { readonly type: 'windowed'; readonly senders: number; readonly window: number }
  | { readonly type: 'none' };

/** Players in equal groups. Each message goes to the rest of its sender's group. */
export interface Workload {
  readonly name: string;
  readonly summary: string;
  readonly groups: number;
  readonly groupSize: number;
  readonly messageBytes: number;
  readonly traffic: Traffic;
  readonly headline: keyof typeof HEADLINES;
}

export const WORKLOADS: readonly Workload[] = [
  {
    name: 'flood',
    summary: '16 players in one group send small messages as fast as they are delivered',
    groups: 1,
    groupSize: 16,
    messageBytes: 64,
    traffic: { type: 'windowed', senders: 16, window: 128 },
    headline: 'deliveriesPerSecond',
  },
  {
    name: 'bulk',
    summary: 'one player sends another a file, in messages of 64 KiB',
    groups: 1,
    groupSize: 2,
    messageBytes: 65_536,
    traffic: { type: 'windowed', senders: 1, window: 16 },
    headline: 'mibPerSecond',
  },
  {
    name: 'ping',
    summary: 'one small message is on its way at a time',
    groups: 1,
    groupSize: 2,
    messageBytes: 64,
    traffic: { type: 'windowed', senders: 1, window: 1 },
    headline: 'medianDelayUs',
  },
  {
    name: 'party',
    summary: '256 players in groups of 8 send 30 updates a second each',
    groups: 32,
    groupSize: 8,
    messageBytes: 64,
    traffic: { type: 'paced', hertz: 30 },
    headline: 'medianDelayUs',
  },
  {
    name: 'hall',
    summary: '2,000 players in groups of 8 send 10 updates a second each',
    groups: 250,
    groupSize: 8,
    messageBytes: 64,
    traffic: { type: 'paced', hertz: 10 },
    headline: 'p99DelayUs',
  },
  {
    name: 'idle',
    summary: '10,000 players in groups of 8 say nothing',
    groups: 1250,
    groupSize: 8,
    messageBytes: 64,
    traffic: { type: 'none' },
    headline: 'kibPerPlayer',
  },
];

export const GROWTH_SUMMARY = '100, 1,000 and 10,000 players in groups of 5 send one update a second each';

export const GROWTH: readonly Workload[] = [100, 1000, 10_000].map((players) => ({
  name: `${formatNumber(players)} players`,
  summary: GROWTH_SUMMARY,
  groups: players / 5,
  groupSize: 5,
  messageBytes: 64,
  traffic: { type: 'paced', hertz: 1 },
  headline: 'medianDelayUs',
}));
