// Scripted players, who keep busy until the signal ends the party.
import { on, once } from 'node:events';
import { connect as connectTcp, type Socket } from 'node:net';
import { connect } from '#client/index.ts';
import { WALL } from '#shared/contract/rooms.ts';
import type { Settings } from '#shared/contract/settings.ts';
import { WEB_SOCKET_PATH } from '#shared/urp/protocol.ts';

const TABLES = [
  ['Sam', 'Priya', 'Jonas', 'Mei'],
  ['Noor', 'Theo', 'Lucía'],
];

export async function bringPlayers({ services }: Settings, signal: AbortSignal): Promise<void> {
  const portOf = (service: string, name: string): number => services[service]?.ports[name] ?? 0;
  const keepDoing = (task: () => void, everyMs: number): void => {
    const timer = setInterval(task, everyMs);
    signal.addEventListener('abort', () => clearInterval(timer));
  };
  // The others come first, so that Home shows the guests, who have names.
  await Promise.all(
    [700, 1100].map(async (stepMs) => keepDoing(await racer(portOf('maze-racer', 'tcp')), stepMs)),
  );
  for (const names of TABLES) keepDoing(await table(portOf('urp', 'webSocket'), names), 100);
}

async function open(port: number): Promise<Socket> {
  const socket = connectTcp(port, '127.0.0.1');
  await once(socket, 'connect');
  return socket.on('error', () => socket.destroy());
}

/** Guests in one group. Returns a turn of their game. */
async function table(port: number, names: string[]): Promise<() => void> {
  const guests = await Promise.all(
    names.map((name) => connect(`ws://127.0.0.1:${port}${WEB_SOCKET_PATH}`, { name })),
  );
  let gid: number | undefined;
  for (const guest of guests) {
    if (gid === undefined) gid = await guest.make();
    else await guest.join(gid);
  }
  return () => {
    const seconds = performance.now() / 1000;
    const bytes = Math.round(520 + 240 * Math.sin(seconds / 5) + 110 * Math.sin(seconds / 1.7));
    guests.forEach(
      (guest, seat) => void guest.broadcast(new Uint8Array(bytes + 40 * seat)).catch(() => undefined),
    );
  };
}

const MAZE = {
  hello: [2, 0, 0, 0, 1, 0],
  join: [3, 0, 0, 0, 0],
  ready: [10, 0, 0, 0, 0],
  move: [5, 0, 0, 0, 2],
};
const [MAZE_COLUMNS, MAZE_ROWS, BYTES_BEFORE_MAZE] = [20, 10, 12];
const CLOCKWISE = [
  [WALL.north, -1, 0],
  [WALL.east, 0, 1],
  [WALL.south, 1, 0],
  [WALL.west, 0, -1],
] as const;

/** A Maze Racer who keeps a hand on the right wall, and stops short of the exit. Returns a step. */
async function racer(port: number): Promise<() => void> {
  const socket = await open(port);
  socket.write(Buffer.from([...MAZE.hello, ...MAZE.join]));
  let heard = Buffer.alloc(0);
  for await (const [chunk] of on(socket, 'data') as AsyncIterable<[Buffer]>) {
    heard = Buffer.concat([heard, chunk]);
    if (heard.length >= BYTES_BEFORE_MAZE + MAZE_COLUMNS * MAZE_ROWS) break;
  }
  socket.write(Buffer.from(MAZE.ready));
  let [row, column, facing] = [0, 0, 0];
  return () => {
    const openSides = heard[BYTES_BEFORE_MAZE + row * MAZE_COLUMNS + column] ?? 0;
    for (const turn of [1, 0, 3, 2]) {
      const [side, down, right] = CLOCKWISE[(facing + turn) % 4] ?? CLOCKWISE[0];
      const isExit = row + down === MAZE_ROWS - 1 && column + right === MAZE_COLUMNS - 1;
      if (!(openSides & side) || isExit) continue;
      [row, column, facing] = [row + down, column + right, (facing + turn) % 4];
      socket.write(Buffer.from([...MAZE.move, row, column]));
      return;
    }
  };
}
