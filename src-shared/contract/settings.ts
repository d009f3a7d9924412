import * as z from 'zod';
import { canonicalRange, isAddress, splitHost } from '../address.ts';
import { MAX_BRAND_BYTES } from '../urp/protocol.ts';
import { choice, list, port, section, text, toggle, wholeNumber } from './fields.ts';

const MIB = 1024 * 1024;
const MAX_PATH_BYTES = 4096;
const RANGE_ERROR = 'must be an address such as 192.168.1.20, or a range such as 192.168.1.0/24';

export const addressOrRange = z
  .string({ error: RANGE_ERROR })
  .refine((value) => canonicalRange(value) !== undefined, RANGE_ERROR)
  .transform((value) => canonicalRange(value) ?? value);

export const nicknameText = z
  .string({ error: 'must be text' })
  .trim()
  .max(40, 'must be at most 40 characters');

const ban = z.object(
  {
    address: addressOrRange,
    until: z.iso
      .datetime({ offset: true, error: 'must end at a time such as 2030-01-31T20:00:00Z' })
      .optional(),
  },
  { error: 'must look like { "address": "192.168.1.20" }' },
);

const nickname = z.object(
  { address: addressOrRange, name: nicknameText },
  { error: 'must look like { "address": "192.168.1.20", "name": "Sam" }' },
);

const limits = section({
  maxUsers: wholeNumber(4096, {
    label: 'Most players',
    help: 'When this many are connected, over all games, the next one is turned away.',
    min: 1,
    max: 1_000_000,
  }),
  maxUsersPerAddress: wholeNumber(64, {
    label: 'Most players from one device',
    help: 'Keeps one device from taking every place. 0 means no limit.',
    min: 0,
    max: 1_000_000,
  }),
  maxGroups: wholeNumber(1024, {
    label: 'Most groups',
    help: 'When this many groups are open, nobody can start another.',
    min: 1,
    max: 500_000,
  }),
  maxGroupSize: wholeNumber(256, {
    label: 'Largest group',
    help: 'A group with this many players, its host included, is full.',
    min: 1,
    max: 1_000_000,
  }),
  maxMessageBytes: wholeNumber(MIB, {
    label: 'Longest message',
    help: 'A longer message is not delivered. Its sender stays connected.',
    unit: 'bytes',
    min: 1,
    max: 64 * MIB,
  }),
  maxBytesPerSecond: wholeNumber(0, {
    label: 'Speed limit for each player',
    help: 'A player who sends faster is slowed down; in UDP games the excess is lost. 0 means no limit.',
    unit: 'bytes a second',
    min: 0,
    max: 10 * 1024 * MIB,
  }),
});

const access = section({
  closed: toggle(false, { label: 'Let no new players in', help: 'Those who are connected play on.' }),
  bans: list([], { label: 'Bans', help: 'These devices are removed and cannot come back.', item: ban }),
  allowList: list([], {
    label: 'Allow-list',
    help: 'If anything is listed, only those devices can connect.',
    item: addressOrRange,
  }),
});

const network = section({
  bind: text('', {
    label: 'Listen on',
    help: 'Players can connect to this address only. Empty means every address of this computer.',
    maxBytes: 64,
    rule: z
      .string()
      .transform((value) => (value === 'localhost' ? '127.0.0.1' : value))
      .refine(
        (value) => value === '' || isAddress(value),
        'must be an address of this computer, such as 127.0.0.1',
      ),
  }),
  adapter: text('', {
    label: 'Network adapter',
    help: 'Its address is the one shown for sharing. Empty picks the likeliest.',
    maxBytes: 256,
  }),
  shareAddress: text('', {
    label: 'Address to share',
    help: 'Shown in place of this computer’s own, as when it is in a container or has a name. Empty finds it.',
    maxBytes: 300,
    rule: z
      .string()
      .trim()
      .refine(
        (value) => value === '' || splitHost(value) !== undefined,
        'must be a name or address that guests can reach, such as party.example.org or 192.168.1.20, with no path',
      ),
  }),
  trustedProxies: list([], {
    label: 'Trusted proxies',
    help: 'These may say whom they pass on (X-Forwarded-For), so that bans and limits tell guests apart.',
    item: addressOrRange,
  }),
});

const tls = section({
  certificate: text('', {
    label: 'Certificate file',
    help: 'A PEM certificate. With it and its key, the secure WebSocket ports open.',
    maxBytes: MAX_PATH_BYTES,
  }),
  privateKey: text('', {
    label: 'Private key file',
    help: 'The PEM key of that certificate, without a passphrase.',
    maxBytes: MAX_PATH_BYTES,
  }),
});

const ID_STYLES = { random: 'Random', sequential: 'Counting from 1' };

/** The settings that belong to no one service. */
export const generalShape = {
  brand: text('Partyline', {
    label: 'Party name',
    help: 'Players see this name when they connect.',
    maxBytes: MAX_BRAND_BYTES,
  }),
  limits,
  access,
  nicknames: list([], { label: 'Nicknames', help: 'Your own names for devices.', item: nickname }),
  network,
  tls,
  ids: section({
    users: choice('sequential', {
      label: 'Player numbers',
      help: 'How players are numbered.',
      options: ID_STYLES,
    }),
    groups: choice('random', {
      label: 'Group codes',
      help: 'Random codes have six digits and are hard to guess.',
      options: ID_STYLES,
    }),
  }),
  party: section({
    enabled: toggle(true, {
      label: 'Party page',
      help: 'Guests open it on their phones to chat and play, with nothing to install.',
    }),
    welcome: text('', { label: 'Welcome text', help: 'Guests see this on the party page.', maxBytes: 1000 }),
  }),
  app: section({
    announce: toggle(true, {
      label: 'Announce on the network',
      help: 'Programs nearby can find this party without being told its address.',
    }),
    hostOnLaunch: toggle(false, {
      label: 'Start hosting on launch',
      help: 'The party starts as soon as the app opens.',
    }),
    openAtLogin: toggle(false, {
      label: 'Open at login',
      help: 'The app opens when you log in to this computer.',
    }),
    notifyOnJoin: toggle(false, {
      label: 'Say who has joined',
      help: 'A notification names new players while you are in another window.',
    }),
  }),
  dashboard: section({
    port: port(9699, {
      label: 'Dashboard port',
      help: 'Where `partyline serve` shows its dashboard, to this computer only.',
      transport: 'tcp',
    }),
  }),
};

export type GeneralSettings = z.output<z.ZodObject<typeof generalShape>>;
export type IdStyle = keyof typeof ID_STYLES;

/** What every service's settings have. The rest is the service's own. */
export interface ServiceSettings {
  /** Its own ports are open. */
  readonly enabled: boolean;
  /** It is offered through the gateway. The relay, which carries the gateway, has no such setting. */
  readonly inBrowser?: boolean;
  readonly ports: Readonly<Record<string, number>>;
}

export type Settings = GeneralSettings & { readonly services: Readonly<Record<string, ServiceSettings>> };
