import { once } from 'node:events';
import { existsSync, writeFileSync } from 'node:fs';
import { connect } from 'node:net';
import { delimiter, join } from 'node:path';
import { createInterface } from 'node:readline';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { WEB_SOCKET_PATH } from '#shared/urp/protocol.ts';
import { Child, scratchFolder } from '../support/child.ts';
import type { Endpoint } from '../support/link.ts';
import { freePort } from '../support/ports.ts';
import { Served } from '../support/served.ts';
import { mqtt, nats, topics, urp, type Protocol } from './protocols.ts';

export const TRANSPORTS = { tcp: 'TCP', ws: 'WebSocket' };
export type Transport = keyof typeof TRANSPORTS;

export interface RunningServer {
  readonly pid: number;
  readonly endpoint: Endpoint;
  /** Rejects if the trial was not what it claims to be. */
  confirm?(players: number): Promise<void>;
  stop(): Promise<unknown>;
}

export interface Contender {
  readonly title: string;
  readonly protocol: Protocol;
  readonly isPartyline: boolean;
  /** The one transport that it has, if it has only one. */
  readonly only?: Transport;
  /** Why it cannot run here, if it cannot. */
  readonly absence?: string | undefined;
  start(transport: Transport): Promise<RunningServer>;
}

const ADDRESS = '127.0.0.1';
const PATIENCE_MS = 15_000;
const ROOM_FOR_ALL = {
  'limits.maxUsers': 20_000,
  'limits.maxUsersPerAddress': 0,
  'limits.maxGroups': 20_000,
};
/** Package managers put servers in folders that are often not on a user's path. */
const SERVER_FOLDERS = ['/usr/sbin', '/usr/local/sbin', '/opt/homebrew/sbin', 'C:\\Program Files\\mosquitto'];

async function startPartyline(scheme: Transport): Promise<RunningServer & { dashboard: URL }> {
  const { child, ports, dashboard } = await Served.start({ settings: ROOM_FOR_ALL });
  const port = scheme === 'tcp' ? ports.tcp : ports.webSocket;
  const endpoint = { scheme, address: ADDRESS, port, path: WEB_SOCKET_PATH };
  return { pid: child.pid, endpoint, dashboard, stop: () => child.kill() };
}

export function partylineWithDashboard(isLive: boolean): Contender {
  const script = fileURLToPath(new URL('watcher.ts', import.meta.url));
  return {
    title: `Partyline, ${isLive ? 'live ' : ''}dashboard open`,
    protocol: urp,
    isPartyline: true,
    async start(transport) {
      const server = await startPartyline(transport);
      const watcher = new Child([
        process.execPath,
        ...process.execArgv,
        script,
        server.dashboard.href,
        String(isLive),
      ]);
      let playersSeen: number | undefined;
      createInterface(watcher.output).on('line', (line) => (playersSeen = Number(line)));
      await until(watcher, () => playersSeen !== undefined, 'the dashboard did not open');
      return {
        ...server,
        confirm: (players) =>
          until(watcher, () => playersSeen === players, 'the dashboard did not list everyone'),
        stop: () => Promise.all([watcher.kill(), server.stop()]),
      };
    },
  };
}

interface Broker {
  readonly title: string;
  readonly program: string;
  readonly protocol: Protocol;
  readonly subprotocol?: string;
  readonly only?: Transport;
  /** How it is started with the file that `configure` fills. */
  readonly argumentsFor?: (file: string) => string[];
  configure(transport: Transport, port: number, sparePort: number): string[];
}

function broker({
  title,
  program,
  protocol,
  subprotocol,
  only,
  argumentsFor = (file) => ['-c', file],
  configure,
}: Broker): Contender {
  const file = process.platform === 'win32' ? `${program}.exe` : program;
  const folders = [...(process.env.PATH ?? '').split(delimiter), ...SERVER_FOLDERS];
  const path = folders.map((folder) => join(folder, file)).find(existsSync);
  return {
    title,
    protocol,
    only,
    isPartyline: false,
    absence: path ? undefined : `${program} is not installed`,
    async start(scheme) {
      const port = await freePort();
      const config = join(scratchFolder(), program === 'bun' ? 'broker.js' : 'broker.conf');
      writeFileSync(config, `${configure(scheme, port, await freePort()).join('\n')}\n`);
      const child = new Child([path ?? file, ...argumentsFor(config)]);
      child.output.resume();
      await until(child, () => isListening(port), `${program} did not start`);
      return {
        pid: child.pid,
        endpoint: { scheme, address: ADDRESS, port, subprotocol },
        stop: () => child.kill(),
      };
    },
  };
}

export const SERVERS: Readonly<Record<string, Contender>> = {
  partyline: { title: 'Partyline', protocol: urp, isPartyline: true, start: startPartyline },
  nats: broker({
    title: 'NATS',
    program: 'nats-server',
    protocol: nats,
    configure: (transport, port, sparePort) =>
      transport === 'tcp'
        ? [`listen: "${ADDRESS}:${port}"`]
        : [`listen: "${ADDRESS}:${sparePort}"`, `websocket { listen: "${ADDRESS}:${port}", no_tls: true }`],
  }),
  mosquitto: broker({
    title: 'Mosquitto',
    program: 'mosquitto',
    protocol: mqtt,
    subprotocol: 'mqtt',
    configure: (transport, port, sparePort) => [
      'allow_anonymous true',
      'set_tcp_nodelay true',
      'max_queued_messages 0',
      'log_type error',
      `listener ${transport === 'tcp' ? port : sparePort} ${ADDRESS}`,
      ...(transport === 'ws'
        ? [`listener ${port} ${ADDRESS}`, 'protocol websockets', 'socket_domain ipv4']
        : []),
    ],
  }),
  bun: broker({
    title: 'Bun',
    program: 'bun',
    protocol: topics,
    only: 'ws',
    argumentsFor: (file) => [file],
    configure: (_transport, port) => [
      `const websocket = { backpressureLimit: 2 ** 26, open(peer) { peer.subscribe(peer.data); }, message(peer, bytes) { peer.publish(peer.data, bytes); } };`,
      `Bun.serve({ hostname: '${ADDRESS}', port: ${port}, websocket, fetch(request, server) { server.upgrade(request, { data: request.url }); } });`,
    ],
  }),
};

async function isListening(port: number): Promise<boolean> {
  const socket = connect(port, ADDRESS);
  const [{ status }] = await Promise.allSettled([once(socket, 'connect')]);
  socket.destroy();
  return status === 'fulfilled';
}

async function until(child: Child, isSo: () => boolean | Promise<boolean>, otherwise: string): Promise<void> {
  const deadline = performance.now() + PATIENCE_MS;
  while (!(await isSo())) {
    if (!child.isRunning || performance.now() > deadline) {
      await child.kill();
      throw new Error(`${otherwise} (${child.errors.trim().split('\n').at(-1) || 'it gave no reason'})`);
    }
    await sleep(50);
  }
}
