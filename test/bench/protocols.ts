// "Send this to the rest of my group", as URP, NATS, MQTT and a server of topics each spell it.
import { RELAY_PACKET, USER_PACKET } from '#shared/urp/protocol.ts';
import type { Measure } from '../support/packet-splitter.ts';
import { measureUrp } from '../support/urp-lengths.ts';

/** A player on its way into a group. */
export interface Newcomer {
  readonly index: number;
  /** Shared by its members. The first to enter may leave the group's code in it. */
  readonly group: { readonly topic: string; code?: Buffer };
  write(bytes: Buffer): void;
  nextPacket(): Promise<Buffer>;
}

export interface Protocol {
  readonly measure: Measure;
  /** What follows a payload, in both directions. */
  readonly trailer: Buffer;
  isMessage(firstByte: number | undefined): boolean;
  /** Where a group is a WebSocket's path. */
  pathOf?(topic: string): string;
  /** Joins the group, and returns what goes before each payload that this player sends. */
  enter(newcomer: Newcomer, payloadBytes: number): Promise<Buffer>;
  /** The reply that a packet other than a message calls for, if any. */
  answer?(packet: Buffer): Buffer | undefined;
}

const NOTHING = Buffer.alloc(0);

function word(value: number): Buffer {
  const bytes = Buffer.alloc(4);
  bytes.writeUInt32LE(value);
  return bytes;
}

export const urp: Protocol = {
  measure: measureUrp,
  trailer: NOTHING,
  isMessage: (firstByte) => firstByte === RELAY_PACKET.text,
  async enter(newcomer, payloadBytes) {
    const { group } = newcomer;
    const uid = (await newcomer.nextPacket()).subarray(5, 9);
    await newcomer.nextPacket();
    newcomer.write(
      group.code ? Buffer.of(USER_PACKET.join, ...group.code, ...word(0)) : Buffer.of(USER_PACKET.make),
    );
    group.code = (await newcomer.nextPacket()).subarray(2, 6);
    if (group.code.readUInt32LE() === 0) throw new Error('the relay refused a group');
    return Buffer.of(USER_PACKET.broadcast, ...uid, ...word(payloadBytes));
  },
};

/** Frames are passed on as they are, so the sender spells what URP's relay would. */
export const topics: Protocol = {
  ...urp,
  pathOf: (topic) => `/${topic}`,
  enter: async ({ index }, payloadBytes) =>
    Buffer.of(RELAY_PACKET.text, ...word(index), ...word(payloadBytes)),
};

const [LINE_FEED, SPACE, DIGIT_ZERO, LETTER_M] = [0x0a, 0x20, 0x30, 0x4d];

export const nats: Protocol = {
  trailer: Buffer.from('\r\n'),
  isMessage: (firstByte) => firstByte === LETTER_M,
  // A loop, because a call to indexOf costs more than these few bytes do.
  measure(bytes, at) {
    let lastNumber = 0;
    for (let next = at; next + 1 < bytes.length; next++) {
      if (bytes[next + 1] === LINE_FEED) return next + 2 - at + (bytes[at] === LETTER_M ? lastNumber + 2 : 0);
      const byte = bytes[next] ?? SPACE;
      lastNumber = byte === SPACE ? 0 : lastNumber * 10 + byte - DIGIT_ZERO;
    }
    return Infinity;
  },
  async enter(newcomer, payloadBytes) {
    const { topic } = newcomer.group;
    await newcomer.nextPacket();
    newcomer.write(Buffer.from(`CONNECT {"verbose":false,"echo":false}\r\nSUB ${topic} 1\r\nPING\r\n`));
    await newcomer.nextPacket();
    return Buffer.from(`PUB ${topic} ${payloadBytes}\r\n`);
  },
  answer: (packet) => (packet.toString().startsWith('PING') ? Buffer.from('PONG\r\n') : undefined),
};

const MQTT = { connect: 0x10, publish: 0x30, subscribe: 0x82, version: 5, cleanStart: 2, noLocal: 4 };
const NO_PROPERTIES = 0;

const mqttText = (text: string): number[] => [0, text.length, ...Buffer.from(text)];
const mqttLength = (length: number): number[] =>
  length < 0x80 ? [length] : [0x80 | (length & 0x7f), ...mqttLength(length >> 7)];
const mqttPacket = (type: number, body: number[], bytesToFollow = 0): Buffer =>
  Buffer.of(type, ...mqttLength(body.length + bytesToFollow), ...body);

/** Version 5, at most once, with no copy for the sender. */
export const mqtt: Protocol = {
  trailer: NOTHING,
  isMessage: (firstByte) => firstByte === MQTT.publish,
  measure(bytes, at) {
    let length = 0;
    for (let next = at + 1, shift = 0; next < bytes.length; next++, shift += 7) {
      const byte = bytes[next] ?? 0;
      length |= (byte & 0x7f) << shift;
      if (byte < 0x80) return next + 1 - at + length;
    }
    return Infinity;
  },
  async enter(newcomer, payloadBytes) {
    const topic = mqttText(newcomer.group.topic);
    const [noKeepAlive, packetId] = [
      [0, 0],
      [0, 1],
    ];
    const hello = [...mqttText('MQTT'), MQTT.version, MQTT.cleanStart, ...noKeepAlive, NO_PROPERTIES];
    newcomer.write(mqttPacket(MQTT.connect, [...hello, ...mqttText(`p${newcomer.index}`)]));
    await newcomer.nextPacket();
    newcomer.write(mqttPacket(MQTT.subscribe, [...packetId, NO_PROPERTIES, ...topic, MQTT.noLocal]));
    await newcomer.nextPacket();
    return mqttPacket(MQTT.publish, [...topic, NO_PROPERTIES], payloadBytes);
  },
};
