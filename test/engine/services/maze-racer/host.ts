import { expect } from 'vitest';
import { mazeRacer } from '#engine/services/maze-racer/service.ts';
import { hex } from '#test/support/bytes.ts';
import { hostService } from '#test/support/engine.ts';
import { connectTcp } from '#test/support/stream-client.ts';

export const HELLO = hex('02 00000001 00');
export const JOIN = hex('03 00000000');
export const READY = hex('0a 00000000');
export const START = hex('09 00000000');
export const TIMEOUT = hex('0b 00000000');
export const error = (code: number) => hex(`01 00000001 0${code}`);
export const cellPacket = (opcode: number, cell: number[]) => Buffer.from([opcode, 0, 0, 0, 2, ...cell]);
export const move = (cell: number[]) => cellPacket(0x05, cell);

const SIDES = [
  [1, -1, 0],
  [2, 1, 0],
  [4, 0, 1],
  [8, 0, -1],
];

/** The way from the start to every cell that can be reached, by "row,column". */
export function waysThrough(columns: number, openings: Uint8Array) {
  const ways = new Map([['0,0', []]]);
  for (const way of ways.values()) {
    const [row, column] = way.at(-1) ?? [0, 0];
    for (const [bit, down, right] of SIDES) {
      const next = [row + down, column + right];
      if (openings[row * columns + column] & bit && !ways.has(String(next)))
        ways.set(String(next), [...way, next]);
    }
  }
  return ways;
}

export async function hostMazeRacer(values = {}) {
  const host = await hostService(mazeRacer, values);
  const connect = () => connectTcp(host.port('tcp'));
  async function greeted(andThen = hex('')) {
    const client = await connect();
    client.write(Buffer.concat([HELLO, andThen]));
    expect(await client.read(5)).toEqual(hex('0d 00000000'));
    return client;
  }
  const queued = () => greeted(JOIN);
  async function paired() {
    const racers = [await queued(), await queued()];
    const mazes = [await racers[0].read(207), await racers[1].read(207)];
    return { racers, mazes, way: waysThrough(20, mazes[0].subarray(7)).get('9,19') };
  }
  async function racing() {
    const race = await paired();
    for (const racer of race.racers) racer.write(READY);
    for (const racer of race.racers) expect(await racer.read(5)).toEqual(START);
    return race;
  }
  return { ...host, connect, greeted, queued, paired, racing };
}
