import { once } from 'node:events';
import { WebSocket } from 'ws';
import { joinTable } from '#client/table.ts';
import { PLAY_PATH } from '#shared/contract/gateway.ts';
import { PRESENCE_PATH, writeClaim } from '#shared/contract/guests.ts';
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

  async open(path: string, onFrame?: (frame: Buffer) => void, port?: string): Promise<WebSocket> {
    const url = new URL(path, this.origin.replace('http', 'ws'));
    writeClaim(url.searchParams, this);
    if (port) url.searchParams.set('port', port);
    const socket = new WebSocket(url);
    socket.on('message', (frame: Buffer) => onFrame?.(frame)).on('error', () => socket.terminate());
    this.stage.afterwards(() => socket.terminate());
    await once(socket, 'open');
    return socket;
  }

  async sit(options: JoinTableOptions): Promise<Table> {
    const table = await joinTable({ address: this.origin, name: this.name, secret: this.secret, ...options });
    this.stage.afterwards(() => void table.leave());
    return table;
  }
}
