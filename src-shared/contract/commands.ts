import * as z from 'zod';
import type { Programme } from './big-screen.ts';
import type { Tree } from './keys.ts';
import type { ActionResult, RoomView } from './rooms.ts';
import { addressOrRange, nicknameText } from './settings.ts';
import type { ShelfEntry } from './shelf.ts';
import type { Overview, UserView } from './snapshot.ts';

const name = z.string().max(256);
const values = z.record(z.string(), z.unknown());
const userId = z.int({ error: 'must be a whole number' });
const YEAR_MINUTES = 525_600;

function command<Type extends string, Shape extends z.ZodRawShape>(
  type: Type,
  shape: Shape,
): z.ZodObject<Shape & { type: z.ZodLiteral<Type> }> {
  return z.object({ ...shape, type: z.literal(type) });
}

/** Everything that an operator can ask for. Commands are checked against this where they enter the host. */
export const commandSchema = z.discriminatedUnion('type', [
  command('start', {}),
  command('stop', {}),
  command('restart-service', { service: name }),

  command('kick', { id: userId }),
  /** For good, unless `minutes` is given. */
  command('ban', { address: addressOrRange, minutes: z.number().positive().max(YEAR_MINUTES).optional() }),
  command('unban', { address: addressOrRange }),
  /** An empty name forgets the nickname. */
  command('nickname', { address: addressOrRange, name: nicknameText }),
  command('close-room', { service: name, room: name }),
  command('remove-member', { service: name, room: name, id: userId }),
  command('act', { service: name, action: name, row: name.optional(), input: values }),

  /** Values by dotted key. If one is bad, none is taken. */
  command('change-settings', { values }),
  /** The bytes of a `server.cfg` or a settings file. */
  command('import-config', { name, base64: z.base64() }),
  /** PEM texts, which are checked, stored in the data folder and put to use. */
  command('import-certificate', { certificate: z.string(), privateKey: z.string() }),
  command('find-free-port', { near: z.int().min(0).max(65535), transport: z.enum(['tcp', 'udp']) }),

  command('list-games', {}),
  command('inspect-shelf', {}),
  /** Paths are relative to the game's folder, with forward slashes. A zip on its own is unpacked. */
  command('add-game', { name, files: z.array(z.object({ path: z.string(), base64: z.string() })) }),
  command('open-games-folder', {}),

  command('screen-programme', {}),
  /** With no `id`, the screens follow the action. */
  command('pick-for-screen', { id: name.optional() }),
  command('describe-wifi', {}),
  /** With no `wifi`, the network is forgotten. */
  command('change-wifi', {
    wifi: z.object({ name: z.string(), password: z.string(), isHidden: z.boolean() }).optional(),
  }),

  command('status', {}),
  command('users', {}),
  command('rooms', { service: name }),
  /** What this dashboard's snapshots should hold from now on. `live` makes rooms refresh several times a second. */
  command('watch', { users: z.boolean(), rooms: z.array(name).max(32), live: z.boolean().optional() }),
]);

export type Command = z.output<typeof commandSchema>;
export type CommandType = Command['type'];
export type CommandOf<Type extends CommandType> = Command & { type: Type };

interface Results {
  act: ActionResult;
  'import-config': { readonly values: Tree; readonly warnings: readonly string[] };
  'find-free-port': number;
  'list-games': readonly string[];
  'inspect-shelf': readonly ShelfEntry[];
  'screen-programme': Programme;
  'describe-wifi': { readonly name: string | undefined };
  status: Overview;
  users: readonly UserView[];
  rooms: readonly RoomView[];
}

export type ResultOf<Type extends CommandType> = Type extends keyof Results ? Results[Type] : undefined;

export type Reply<Type extends CommandType = CommandType> =
  | { readonly ok: true; readonly result: ResultOf<Type> }
  /** `fields` has, for each bad setting by its key, a clause such as "must be text". */
  | { readonly ok: false; readonly error: string; readonly fields?: Readonly<Record<string, string>> };
