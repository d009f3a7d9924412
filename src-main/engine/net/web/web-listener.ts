import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { Socket } from 'node:net';
import { TLSSocket, type SecureContext } from 'node:tls';
import { WebSocketServer } from 'ws';
import { every } from '#engine/clock.ts';
import { isBarred, type Refusal } from '#engine/roster/refusals.ts';
import type { Arrival, User } from '#engine/roster/user.ts';
import { listenForSockets, type Listener, type Site } from '../listener.ts';
import type { Connection, Session } from '../stream/session.ts';
import { DatagramWire } from './datagram-wire.ts';
import { originOf } from './forwarded.ts';
import { pageAt, pageRequestIn, signpost } from './signpost.ts';
import { WebRequest } from './web-request.ts';
import { WebSocketWire } from './web-socket-wire.ts';

const HANDSHAKE_MS = 10_000;
/** Browsers ask for one thing at a time on a connection. Thousands at once would hold up the games. */
const MOST_OPEN_REQUESTS = 4;
/** `ws` holds a frame until it is whole, within the budget. This leaves room for the longest message allowed. */
const LONGEST_FRAME_BYTES = 65 * 1024 * 1024;
const MOST_FRAGMENTS = 4096;
const MOST_PROXY_CONNECTIONS = 4096;
const TRY_AGAIN_LATER = 1013;

/** Where a WebSocket leads. */
export interface SocketRoute {
  /** Its service is the port's own, if left out. */
  readonly arrival: Omit<Arrival, 'service' | 'address' | 'dismiss'> & { readonly service?: string };
  /** One a frame. Otherwise frame borders mean nothing. */
  readonly carriesDatagrams?: boolean;
  accept(connection: Connection): Session;
}

export interface WebHandler {
  readonly secure?: boolean;
  route(
    path: string,
    query: URLSearchParams,
    request: IncomingMessage,
  ): SocketRoute | undefined | Promise<SocketRoute | undefined>;
  /** Answers requests that are not for a WebSocket. */
  serve?(request: IncomingMessage, response: ServerResponse): void;
}

/** A connection that is not a WebSocket yet, and may never be. */
interface Visit {
  readonly address: string;
  readonly isProxied: boolean;
  openRequests: number;
  /** What it sends counts as progress, which a request that is only trickling in does not. */
  isUploading: boolean;
  end(): void;
}

/** `tls` is asked at each connection, so that a certificate can be renewed. */
export async function listenForWeb(
  site: Site,
  handler: WebHandler,
  tls?: () => SecureContext,
): Promise<Listener> {
  const { service, board } = site;
  const visits = new WeakMap<Socket, Visit>();
  /** A proxy's connections carry many guests, so each request on them is admitted in their place. */
  const proxied = new Set<Socket>();
  const isProxy = (address: string): boolean => board.roster.isProxy(address);
  const admit = (address: string, socket: Socket): User | Refusal =>
    board.roster.admit({ service, address, via: 'HTTP', visitor: true, dismiss: () => socket.destroy() });
  const webSockets = new WebSocketServer({
    noServer: true,
    clientTracking: false,
    skipUTF8Validation: true,
    maxPayload: LONGEST_FRAME_BYTES,
    maxFragments: MOST_FRAGMENTS,
  });

  const http = createServer({ IncomingMessage: WebRequest }, (request, response) => {
    const visit = visits.get(request.socket);
    if (!visit || ++visit.openRequests > MOST_OPEN_REQUESTS) {
      request.socket.destroy();
      return;
    }
    visit.isUploading = request.method === 'PUT';
    response.on('finish', () => {
      visit.openRequests--;
      visit.isUploading = false;
    });
    if (visit.isProxied) {
      const visitor = admit(originOf(request, visit.address, isProxy), request.socket);
      if (typeof visitor === 'string') {
        response.writeHead(isBarred(visitor) ? 403 : 503).end('The host is not letting you in.\n');
        return;
      }
      // A response that waits behind another does not hear of the socket's closing, but its request does.
      for (const half of [request, response]) half.on('close', () => visitor.leave('done'));
    }
    try {
      if (handler.serve) handler.serve(request, response);
      else pointTo(pageAt(request.headers.host, site.pagePort), response);
    } catch (error) {
      board.reportFault(service, error);
      request.socket.destroy();
    }
  });

  async function upgrade(request: IncomingMessage, socket: Socket, head: Buffer): Promise<void> {
    const visit = visits.get(socket);
    const [, path = '', search] = /^([^?]*)(.*)$/s.exec(request.url ?? '') ?? [];
    const route = visit && (await handler.route(path, new URLSearchParams(search), request));
    if (!route) {
      socket.end('HTTP/1.1 404 Not Found\r\nConnection: close\r\n\r\n', () => socket.destroy());
      return;
    }
    webSockets.handleUpgrade(request, socket, head, (webSocket) => {
      visit.end();
      visits.delete(socket);
      const arrival = { service, address: originOf(request, visit.address, isProxy), ...route.arrival };
      const wire = new (route.carriesDatagrams ? DatagramWire : WebSocketWire)(webSocket, socket);
      const refusal = board.connect(arrival, wire, (connection) => route.accept(connection));
      if (!refusal) return;
      // Refused after the handshake, because a browser shows a page the reason of a close but not of an HTTP error.
      webSocket.on('error', () => socket.destroy()).close(TRY_AGAIN_LATER, refusal);
      socket.destroySoon();
    });
  }

  http.on('upgrade', (request: IncomingMessage, socket: Socket, head: Buffer) => {
    upgrade(request, socket, head).catch((error: unknown) => {
      board.reportFault(service, error);
      socket.destroy();
    });
  });

  const listener = await listenForSockets(site, (raw, address) => {
    const visitor = isProxy(address) ? undefined : admit(address, raw);
    if (typeof visitor === 'string' || (!visitor && proxied.size >= MOST_PROXY_CONNECTIONS)) {
      raw.destroy();
      return;
    }
    if (!visitor) proxied.add(raw);
    let socket = raw;
    let movedBytes = 0;
    const deadline = every(board.clock, HANDSHAKE_MS, () => {
      const before = movedBytes;
      movedBytes = socket.bytesWritten + (visits.get(socket)?.isUploading ? socket.bytesRead : 0);
      if (movedBytes === before) socket.destroy();
    });
    const end = (): void => {
      deadline.cancel();
      visitor?.leave('done');
      proxied.delete(raw);
      raw.off('close', end);
    };
    const begin = (): void => {
      visits.set(socket, { address, isProxied: !visitor, openRequests: 0, isUploading: false, end });
      http.emit('connection', socket);
    };
    raw.on('close', end).on('error', () => raw.destroy());
    if (!tls) {
      begin();
      return;
    }
    awaitHandshake(raw, () => {
      socket = new TLSSocket(raw, { isServer: true, secureContext: tls() }).on('error', () =>
        socket.destroy(),
      );
      begin();
    });
  });
  return {
    port: listener.port,
    close() {
      listener.close();
      for (const socket of proxied) socket.destroy();
    },
  };
}

/** A browser speaks plain HTTP to an address that is typed without "https://", and is sent round again with it. */
function awaitHandshake(socket: Socket, onHandshake: () => void): void {
  socket.once('readable', () => {
    const first = socket.read() as Buffer | null;
    const head = first && pageRequestIn(first);
    if (!first) {
      socket.destroy();
    } else if (head) {
      socket.end(signpost(head, socket.localPort, 'https'), () => socket.destroy());
    } else {
      socket.unshift(first);
      onHandshake();
    }
  });
}

function pointTo(page: string | undefined, response: ServerResponse): void {
  response
    .writeHead(426, {
      upgrade: 'websocket',
      'content-type': 'text/plain',
      ...(page && { refresh: `0; url=${page}` }),
    })
    .end(`This port takes WebSocket connections.\n${page ? `The party is at ${page}\n` : ''}`);
}
