import { once } from 'node:events';
import { WebSocket } from 'ws';
import { joinTable } from '#client/table.ts';
import { PLAY_PATH } from '#shared/contract/gateway.ts';
import { PRESENCE_PATH, writeClaim } from '#shared/contract/guests.ts';
import { LOBBY_PATH } from '#shared/contract/lobby.ts';
import type { JoinTableOptions, Table } from '#shared/table/types.ts';
import type { Served } from '#test/support/served.ts';
import type { Stage } from '#test/support/stage.ts';

let phones = 0;

/** A guest's page without the picture: the same sockets, and the same bytes. */
export class Phone {
  readonly name = `Guest${++phones}`;
  readonly secret = `the secret of ${this.name}`;
  readonly stage: Stage;
  readonly origin: string;
  isScreen = false;
  /** Nobody plays until all have sat down, since a busy host lets newcomers in slowly. */
  isPlaying = false;

  constructor(stage: Stage, { address, ports }: Pick<Served, 'address' | 'ports'>) {
    this.stage = stage;
    this.origin = `http://${address}:${ports.webSocket}`;
  }

  async arrive(): Promise<this> {
    await this.open(PRESENCE_PATH);
    return this;
  }

  play(service: string, onFrame: (frame: Buffer) => void, port?: string): Promise<WebSocket> {
    return this.open(PLAY_PATH + service, onFrame, port);
  }

  /** For a protocol that is a stream, however its frames are cut. */
  stream(
    service: string,
    lengthOf: (bytes: Buffer) => number | undefined,
    onPacket: (packet: Buffer) => void,
    port?: string,
  ): Promise<WebSocket> {
    let held = Buffer.alloc(0);
    const take = (frame: Buffer): void => {
      held = Buffer.concat([held, frame]);
      for (let length; (length = lengthOf(held)) && length <= held.length; held = held.subarray(length))
        onPacket(held.subarray(0, length));
    };
    return this.play(service, take, port);
  }

  lines(service: string, onLine: (line: string) => void, port?: string): Promise<WebSocket> {
    const take = (line: Buffer): void => onLine(line.toString().trimEnd());
    return this.stream(service, (bytes) => bytes.indexOf('\n') + 1, take, port);
  }

  async open(path: string, onFrame?: (frame: Buffer) => void, port?: string): Promise<WebSocket> {
    const url = new URL(path, this.origin.replace('http', 'ws'));
    writeClaim(url.searchParams, this);
    if (port) url.searchParams.set('port', port);
    const socket = new WebSocket(url);
    // The first frame can come with the handshake, and the caller needs the socket to answer it.
    socket.on('open', () => socket.pause()).on('error', () => socket.terminate());
    socket.on('message', (frame: Buffer) => onFrame?.(frame));
    this.stage.afterwards(() => socket.terminate());
    await once(socket, 'open');
    setImmediate(() => socket.resume());
    return socket;
  }

  /** Returns the way to stop. */
  whilePlaying(everyMs: number, task: () => void): () => void {
    return this.stage.every(everyMs, () => this.isPlaying && task());
  }

  async readLobby(): Promise<void> {
    await (await fetch(this.origin + LOBBY_PATH)).text();
  }

  async sit(options: JoinTableOptions): Promise<Table> {
    const table = await joinTable({ address: this.origin, name: this.name, secret: this.secret, ...options });
    this.stage.afterwards(() => void table.leave());
    return table;
  }
}
