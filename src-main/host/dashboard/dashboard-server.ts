import { randomBytes, timingSafeEqual } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import type { Duplex } from 'node:stream';
import { json } from 'node:stream/consumers';
import { WebSocketServer } from 'ws';
import { BRIDGE_PATH, WRONG_TOKEN } from '#shared/contract/bridge.ts';
import { LARGEST_GAME_BYTES } from '#shared/contract/game-size.ts';
import { portProblem } from '#engine/net/port-problem.ts';
import { sendFile } from '#engine/net/web/static-files.ts';
import { WebRequest } from '#engine/net/web/web-request.ts';
import type { Host } from '../host.ts';
import { DASHBOARD_HEADERS, findDashboardFile } from './dashboard-files.ts';
import { execute } from './execute.ts';
import { metricsOf } from './metrics.ts';
import { bridgeOver } from './socket-bridge.ts';

export const DASHBOARD_ADDRESS = '127.0.0.1';
export const COMMAND_PATH = '/api/command';
export const EXIT_PATH = '/api/exit';

/** Any port, since an SSH tunnel may bring the dashboard out on another. */
const OWN_HOST = /^(127\.0\.0\.1|localhost|\[::1\])(:\d+)?$/i;

/** The dashboard of a headless host: on loopback, behind a token. */
export class DashboardServer {
  readonly token = randomBytes(24).toString('base64url');
  readonly #host: Host;
  readonly #onExit: () => void;
  readonly #http = createServer(
    { IncomingMessage: WebRequest },
    (request, response) => void this.#answer(request, response).catch(() => response.destroy()),
  );
  readonly #webSockets = new WebSocketServer({ noServer: true, maxPayload: LARGEST_GAME_BYTES * 2 });

  /** `onExit` is called when `partyline stop` has been answered. */
  constructor(host: Host, onExit: () => void) {
    this.#host = host;
    this.#onExit = onExit;
    this.#http.on('upgrade', (request, socket, head) => this.#upgrade(request, socket, head));
  }

  get port(): number {
    return (this.#http.address() as AddressInfo).port;
  }

  get url(): string {
    return `http://${DASHBOARD_ADDRESS}:${this.port}/#${this.token}`;
  }

  /** If that port cannot be had, any free one will do: the address is printed, and the commands read it from a file. */
  async listen(number: number): Promise<void> {
    try {
      await once(this.#http.listen(number, DASHBOARD_ADDRESS), 'listening');
    } catch (error) {
      await once(this.#http.listen(0, DASHBOARD_ADDRESS), 'listening');
      const { text } = portProblem(error, {
        port: { key: 'dashboard.port', number, transport: 'tcp' },
        bind: DASHBOARD_ADDRESS,
        title: 'the dashboard',
      });
      this.#host.log.record('problem', `${text} The dashboard is on port ${this.port} for now.`);
    }
    this.#http.on('error', (error) =>
      this.#host.log.record('problem', `The dashboard failed: ${error.message}`),
    );
  }

  close(): void {
    for (const webSocket of this.#webSockets.clients) webSocket.terminate();
    this.#http.close().closeAllConnections();
  }

  async #answer(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const say = (status: number, text: string, type = 'text/plain; charset=utf-8'): void => {
      response
        .writeHead(status, { ...DASHBOARD_HEADERS, 'content-type': type, 'cache-control': 'no-store' })
        .end(text);
    };
    const [path = '/'] = (request.url ?? '/').split('?');
    if (isForeign(request)) {
      say(403, 'The dashboard answers only to its own address.\n');
    } else if (path === '/healthz') {
      const { state } = await this.#host.refresh();
      say(state === 'running' ? 200 : 503, state === 'running' ? 'ok\n' : `${state}\n`);
    } else if (path === '/metrics') {
      await this.#host.refresh();
      say(200, metricsOf(this.#host), 'text/plain; version=0.0.4; charset=utf-8');
    } else if (path !== COMMAND_PATH && path !== EXIT_PATH) {
      const file = await findDashboardFile(this.#host.folders.app, path);
      if (file) sendFile(request, response, file, DASHBOARD_HEADERS);
      else say(404, 'There is no such page.\n');
    } else if (
      request.method !== 'POST' ||
      !this.#isToken(request.headers.authorization?.replace(/^Bearer /i, ''))
    ) {
      say(401, 'This needs a POST with the token.\n');
    } else {
      const command = path === EXIT_PATH ? { type: 'stop' } : await json(request).catch(() => undefined);
      if (path === EXIT_PATH) response.on('close', this.#onExit);
      say(200, JSON.stringify(await execute(this.#host, command)), 'application/json');
    }
  }

  #upgrade(request: IncomingMessage, socket: Duplex, head: Buffer): void {
    const [path, query] = (request.url ?? '').split('?');
    if (isForeign(request) || path !== BRIDGE_PATH) {
      socket.on('error', () => socket.destroy());
      socket.end('HTTP/1.1 403 Forbidden\r\nConnection: close\r\n\r\n', () => socket.destroy());
      return;
    }
    this.#webSockets.handleUpgrade(request, socket, head, (webSocket) => {
      webSocket.on('error', () => webSocket.terminate());
      if (this.#isToken(new URLSearchParams(query).get('token'))) {
        bridgeOver(webSocket, this.#host);
      } else {
        // A page can read a close code, but not an HTTP status.
        webSocket.close(WRONG_TOKEN);
        socket.end(() => socket.destroy());
      }
    });
  }

  #isToken(given: string | null | undefined): boolean {
    const [wanted, offered] = [Buffer.from(this.token), Buffer.from(given ?? '')];
    return offered.length === wanted.length && timingSafeEqual(offered, wanted);
  }
}

/** A foreign Host is DNS rebinding; a foreign Origin is some other page in the operator's browser. */
function isForeign({ headers: { host = '', origin } }: IncomingMessage): boolean {
  return !OWN_HOST.test(host) || (origin !== undefined && origin !== `http://${host}`);
}
