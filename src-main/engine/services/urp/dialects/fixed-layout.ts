// Version 1.0 and the reference dialect lay their packets out alike, and differ mostly in their numbers.
import {
  BRAND_FIELD_BYTES,
  MAX_BRAND_BYTES,
  NO_LIMIT,
  REVISION,
  SET_FLAG,
  VERSION,
  type Outcome,
  type RELAY_PACKET,
  type Role,
  type USER_PACKET,
} from '#shared/urp/protocol.ts';
import type { ControlRequest, GroupSetting, Reply } from '../packets.ts';
import { control, packet, SILENCE, type Dialect, type Head } from './dialect.ts';
import { putWord, wordAt } from './words.ts';

type UserPacket = keyof typeof USER_PACKET;

interface Spelling {
  readonly name: Dialect['name'];
  readonly userPackets: Readonly<Record<UserPacket, number>>;
  readonly relayPackets: Readonly<Record<keyof typeof RELAY_PACKET, number>>;
  readonly roles: Readonly<Record<Role, number>>;
  readonly outcomes: Readonly<Record<Outcome, number>>;
  readonly keys: Readonly<Partial<Record<GroupSetting, number>>>;
  /** Without that byte, a change is confirmed to its sender and to nobody else. */
  readonly hasNotifyByte: boolean;
  /** Whether a request in the wrong role, or for an unknown key, gets an answer. */
  readonly answersMistakes: boolean;
  readonly unknownPacket: 'ignored' | 'garbled';
}

const TEXT_HEAD_BYTES = 9;

export function fixedLayoutDialect(spelling: Spelling): Dialect {
  return {
    name: spelling.name,
    readHead: headReader(spelling),
    encode: (reply) => encode(spelling, reply),
    canRefuse: true,
    longestPayload: NO_LIMIT,
    textHeadBytes: TEXT_HEAD_BYTES,
    writeTextHead(target, at, sender, length) {
      target[at] = spelling.relayPackets.text;
      putWord(target, at + 1, sender);
      putWord(target, at + 5, length);
    },
  };
}

function headReader(spelling: Spelling): Dialect['readHead'] {
  const set = spelling.hasNotifyByte ? 10 : 9;
  const sizes = { make: 1, join: 9, quit: 1, broadcast: 9, send: 9, set, get: 5, kick: 5 };
  const layouts = Array.from({ length: 256 }, (_, id) => {
    const type = nameOf(spelling.userPackets, id);
    return type && { type, size: sizes[type] };
  });
  return (bytes, at): Head | undefined => {
    const layout = layouts[bytes[at] ?? 0];
    if (!layout) return { type: spelling.unknownPacket, size: 1, rest: 0 };
    const { type, size } = layout;
    if (at + size > bytes.length) return undefined;
    if (type === 'broadcast' || type === 'send') {
      return { type, size, rest: wordAt(bytes, at + 5), uid: wordAt(bytes, at + 1) };
    }
    return control(size, readControl(spelling, type, bytes.subarray(at + 1, at + size)));
  };
}

function readControl(
  spelling: Spelling,
  type: Exclude<UserPacket, 'broadcast' | 'send'>,
  body: Buffer,
): ControlRequest {
  switch (type) {
    case 'make':
    case 'quit':
      return { type };
    case 'join':
      return { type, gid: body.readUInt32LE(0), password: body.readUInt32LE(4) };
    case 'kick':
      return { type, uid: body.readUInt32LE(0) };
    case 'get':
    case 'set': {
      const keyAt = type === 'set' && spelling.hasNotifyByte ? 1 : 0;
      const key = body.readUInt32LE(keyAt);
      const setting = nameOf(spelling.keys, key);
      if (!setting) return { type: 'unknown-key', key };
      if (type === 'get') return { type, setting };
      const flags = spelling.hasNotifyByte ? body.readUInt8(0) : SET_FLAG.respond;
      const respond = (flags & SET_FLAG.respond) !== 0;
      const notify = (flags & SET_FLAG.notify) !== 0;
      return { type, setting, value: body.readUInt32LE(keyAt + 4), respond, notify };
    }
  }
}

function encode(
  { relayPackets: ids, roles, outcomes, keys, answersMistakes }: Spelling,
  reply: Reply,
): Buffer {
  const rolePacket = (role: Role): Buffer => packet([ids.role, roles[role]]);
  switch (reply.type) {
    case 'welcome': {
      const brand = Buffer.alloc(BRAND_FIELD_BYTES);
      brand.write(reply.brand, 0, MAX_BRAND_BYTES);
      return Buffer.concat([
        packet([ids.welcome, VERSION, 0, REVISION, 0], reply.uid),
        brand,
        rolePacket('connected'),
      ]);
    }
    case 'entered': {
      const outcome = reply.role === 'host' ? outcomes.made : outcomes.joined;
      return Buffer.concat([packet([ids.made, outcome], reply.gid), rolePacket(reply.role)]);
    }
    case 'refused':
      return packet([ids.made, outcomes[reply.refusal]], 0);
    case 'released':
      return rolePacket('connected');
    case 'joined':
    case 'left':
      return packet([ids[reply.type]], reply.uid);
    case 'value': {
      const key = keys[reply.setting];
      return key === undefined ? SILENCE : packet([ids.value], key, reply.value);
    }
    case 'wrong-role':
      return answersMistakes ? rolePacket(reply.role) : SILENCE;
    case 'unknown-key':
      return answersMistakes ? packet([ids.value], 0, reply.key) : SILENCE;
  }
}

function nameOf<Name extends string>(
  numbers: Readonly<Partial<Record<Name, number>>>,
  number: number,
): Name | undefined {
  return (Object.keys(numbers) as Name[]).find((name) => numbers[name] === number);
}
