import { randomBytes } from 'node:crypto';
import type { Socket } from 'node:net';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { formatBytes } from '#shared/text.ts';
import { KIB, MIB } from '#test/support/figures.ts';
import { framed } from '#test/support/frames.ts';
import { Game } from '../game.ts';
import { Party } from '../party.ts';
import type { Scenario } from '#test/support/stage.ts';

const WRITES_A_TURN = 64;

/** Where each byte costs a system call, the message is shorter. */
const WAYS = [
  {
    title: 'a TCP write for each byte',
    door: 'tcp',
    length: 256 * KIB,
    wrap: (packet: Buffer) => packet,
    step: 1,
  },
  {
    title: 'a WebSocket frame, a write for each byte',
    door: 'webSocket',
    length: 256 * KIB,
    wrap: (packet: Buffer) => framed('binary', packet),
    step: 1,
  },
  { title: 'a WebSocket frame for each byte', door: 'webSocket', length: MIB, wrap: frameEachByte, step: 64 },
] as const;

export const oneBytePieces: Scenario = {
  name: 'one-byte-pieces',
  summary: 'users send a large message a byte at a time',
  mostSeconds: () => 300,
  async run(stage) {
    const party = await Party.start(stage);
    const game = await Game.start(stage, party);
    for (const { title, door, length, wrap, step } of WAYS) {
      const [sender, reader] = await party.group(door, 'tcp');
      const message = randomBytes(length);
      let hasArrived = false;
      reader.onText = (data) => (hasArrived = data.equals(message));
      await drip(sender.link.socket, wrap(sender.broadcastOf(message)), step);
      const seconds = await stage.until(() => hasArrived || sender.isClosed, 30);
      stage.atMost(`${formatBytes(length)}, ${title}, from the last byte to the outcome`, seconds, 30, 's');
      // Ending the connection bounds the cost as well as delivering does, so long as the log says why.
      if (hasArrived) continue;
      await stage.until(() => !!party.departureOf(sender), 5);
      stage.says('it was not delivered, and the log', party.departureOf(sender), /WebSocket rules|memory/);
    }
    await game.checkPlayedOn();
    await party.checkPeakMemory(250);
  },
};

function frameEachByte(packet: Buffer): Buffer {
  const frame = framed('binary', Buffer.of(0));
  const frames = Buffer.alloc(packet.length * frame.length, frame);
  packet.forEach((byte, index) => (frames[(index + 1) * frame.length - 1] = byte));
  return frames;
}

async function drip(socket: Socket, bytes: Buffer, step: number): Promise<void> {
  for (let at = 0, writes = 1; at < bytes.length && socket.writable; at += step, writes++) {
    await new Promise((resolve) => socket.write(bytes.subarray(at, at + step), resolve));
    if (writes % WRITES_A_TURN === 0) await nextTurn();
  }
}
