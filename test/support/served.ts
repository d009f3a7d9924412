// The built `partyline serve` for the benchmark and the soak, which run outside Vitest.
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { SERVICES } from '#engine/services/index.ts';
import type { UrpSettings } from '#engine/services/urp/settings.ts';
import { settingsSchema } from '#engine/settings-schema.ts';
import { COMMAND_PATH } from '#host/dashboard/dashboard-server.ts';
import type { ActivityEvent } from '#shared/contract/activity.ts';
import type { CommandOf, CommandType, Reply, ResultOf } from '#shared/contract/commands.ts';
import { Child, scratchFolder } from './child.ts';
import { DIST } from './folders.ts';
import { freePortsFor } from './ports.ts';

export type UrpPorts = UrpSettings['ports'];

export interface ServeOptions {
  /** For this run only, by dotted key. */
  readonly settings?: Readonly<Record<string, string | number>>;
  readonly data?: string;
  readonly address?: string;
  /** The start of a command that prepares something, and then becomes the command that follows it. */
  readonly through?: readonly string[];
  readonly nodeOptions?: readonly string[];
}

interface Ready {
  readonly event: 'ready';
  readonly dashboard: string;
  readonly ports: { readonly urp: UrpPorts };
}

type Line = Ready | ({ readonly event: 'activity' } & ActivityEvent);

export class Served {
  /** Node, or an Electron, which is told to act as Node. */
  static runtime = process.execPath;
  readonly child: Child;
  readonly address: string;
  readonly ports: UrpPorts;
  /** With the token in its fragment. */
  readonly dashboard: URL;
  /** Every departure and problem that it has printed. */
  readonly log: readonly ActivityEvent[];

  private constructor(child: Child, address: string, ready: Ready, log: readonly ActivityEvent[]) {
    this.child = child;
    this.address = address;
    this.ports = ready.ports.urp;
    this.dashboard = new URL(ready.dashboard);
    this.log = log;
  }

  static async start(options: ServeOptions = {}): Promise<Served> {
    const { data = scratchFolder(), address = '127.0.0.1', through = [], nodeOptions = [] } = options;
    const settings = { ...(await freePortsFor(settingsSchema(SERVICES))), ...options.settings };
    const child = new Child(
      [
        ...[...through, Served.runtime, ...nodeOptions, join(DIST, 'cli.js')],
        ...['serve', '--json', '--bind', address, '--data-dir', data],
        ...Object.entries(settings).flatMap(([key, value]) => ['--set', `${key}=${value}`]),
      ],
      { env: { ...process.env, ELECTRON_RUN_AS_NODE: '1' } },
    );
    const log: ActivityEvent[] = [];
    const ready = await new Promise<Ready>((resolve, reject) => {
      createInterface(child.output).on('line', (text) => {
        const line = JSON.parse(text) as Line;
        if (line.event === 'ready') resolve(line);
        else if (line.kind === 'left' || line.kind === 'problem') log.push(line);
      });
      void child.ended.then(() => reject(new Error(`Partyline did not start. ${child.errors}`)));
    });
    return new Served(child, address, ready, log);
  }

  async command<Type extends CommandType>(command: CommandOf<Type>): Promise<ResultOf<Type>> {
    const reply = JSON.parse(await this.#fetch(COMMAND_PATH, JSON.stringify(command))) as Reply<Type>;
    if (!reply.ok) throw new Error(`Partyline refused "${command.type}": ${reply.error}`);
    return reply.result;
  }

  /** The figures of `/metrics` by their short names, summed over the services. */
  async metrics(): Promise<ReadonlyMap<string, number>> {
    const figures = new Map<string, number>();
    const lines = (await this.#fetch('/metrics')).matchAll(/^partyline_(\w+)\S* (\S+)$/gm);
    for (const [, name = '', value] of lines) figures.set(name, (figures.get(name) ?? 0) + Number(value));
    return figures;
  }

  async #fetch(path: string, body?: string): Promise<string> {
    // A connection that was kept open would look like a leaked descriptor.
    const headers = { authorization: `Bearer ${this.dashboard.hash.slice(1)}`, connection: 'close' };
    const response = await fetch(new URL(path, this.dashboard), {
      headers,
      ...(body && { method: 'POST', body }),
    });
    return response.text();
  }
}
