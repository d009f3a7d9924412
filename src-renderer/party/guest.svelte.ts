import { BUILT_IN } from '#shared/contract/lobby.ts';
import { connect, UrpError, type Client, type ErrorCode } from '#shared/urp/client/index.ts';
import { WEB_SOCKET_PATH } from '#shared/urp/protocol.ts';
import { randomToken, remembered } from './memory.ts';
import { MOST_AT_A_TABLE, rememberedSeat, type Invite, type Seat } from './seat.ts';
import { findTable } from './site.ts';
import { Table } from './table/table.svelte.ts';

const RETRY_MS = 1500;
const PROBE_MS = 4000;
const REFUSALS: readonly ErrorCode[] = ['wrong-password', 'locked', 'full', 'failed'];

export type Dismissal = 'kicked' | 'banned';

/** The person holding the phone. Keeps them connected, and in their seat, through sleep and bad Wi-Fi. */
export class Guest {
  name = $state(remembered.name.read() ?? '');
  table = $state.raw<Table>();
  /** Why there is no connection just now. */
  trouble = $state<ErrorCode>();
  /** The operator sent this guest away, so nothing reconnects until they ask. */
  dismissal = $state(remembered.dismissal.read() as Dismissal | undefined);
  readonly #identity = remembered.identity.read() ?? randomToken();
  #client: Client | undefined;
  #errands: Promise<unknown> = Promise.resolve();
  #isMending = false;

  constructor() {
    remembered.identity.write(this.#identity);
    const seat = rememberedSeat();
    if (seat && this.name) this.table = this.#tableFor(seat);
    setInterval(() => this.#mend(), RETRY_MS);
    addEventListener('online', () => this.#wake());
    document.addEventListener('visibilitychange', () => this.#wake());
    this.#mend();
  }

  rename(name: string): void {
    remembered.name.write(name);
    this.name = name;
    this.#hangUp();
    this.#mend();
  }

  comeBack(): void {
    this.#dismiss(undefined);
    this.#mend();
  }

  start(choices: Pick<Seat, 'pastime' | 'pin' | 'isListed'>): Promise<void> {
    return this.#inTurn(async () => {
      const seat = { ...choices, key: randomToken(), isHost: true };
      const { client, gid } = await this.#host(seat);
      this.#sitAt(this.#tableFor({ ...seat, gid }), client);
    });
  }

  join({ key, pastime = 'chat', ...invite }: Invite, pin: number): Promise<void> {
    return this.#inTurn(async () => {
      const gid = (key === undefined ? undefined : await findTable(key)) ?? invite.gid;
      const client = this.#client ?? (await this.#dial());
      await client.join(gid, { password: pin });
      this.#sitAt(this.#tableFor({ gid, pin, key, pastime, isListed: false, isHost: false }), client);
    });
  }

  /** Becomes the host of a table that has lost its own. The others follow by themselves. */
  takeOver(): void {
    if (!this.table) return;
    this.table.standing = 'returning';
    this.table.reseat({ isHost: true });
    this.#mend();
  }

  leave(): void {
    this.table?.close();
    this.table = undefined;
    this.#inTurn(async () => {
      if (this.#client?.gid !== undefined) await this.#client.quit();
    }).catch(() => this.#hangUp());
  }

  #tableFor(seat: Seat): Table {
    return new Table(seat, this.#identity, this.name);
  }

  #sitAt(table: Table, client: Client): void {
    this.table = table;
    table.attach(client);
  }

  /** One change of connection or group at a time. */
  #inTurn(errand: () => Promise<void>): Promise<void> {
    const done = this.#errands.then(errand);
    this.#errands = done.catch(() => undefined);
    return done;
  }

  #mend(): void {
    if (this.#isMending || !this.name || this.dismissal || document.hidden) return;
    this.#isMending = true;
    this.#inTurn(async () => {
      if (this.dismissal) return;
      const client = this.#client ?? (await this.#dial());
      if (this.table?.isLookingForTable) await this.#returnTo(this.table, client);
    })
      // The next beat tries again.
      .catch(() => undefined)
      .finally(() => (this.#isMending = false));
  }

  async #returnTo(table: Table, client: Client): Promise<void> {
    const { seat } = table;
    const gid = seat.key === undefined ? seat.gid : await findTable(seat.key);
    if (table.standing === 'dropped' && gid === seat.gid) {
      // URP says the same to one who is kicked as to all when the group ends.
      table.standing = seat.key === undefined ? 'ended' : 'removed';
    } else if (gid !== undefined) {
      await this.#rejoin(table, client, gid);
    } else if (table.seat.isHost) {
      const hosted = await this.#host(seat);
      table.reseat({ gid: hosted.gid });
      if (table === this.table) table.attach(hosted.client);
      // Two guests may take over at once. The one whom the relay does not name starts again, and finds the other.
      const named = seat.key === undefined ? undefined : await findTable(seat.key);
      if (named !== undefined && named !== hosted.gid) this.#hangUp();
    } else {
      table.standing = 'hostless';
    }
  }

  async #rejoin(table: Table, client: Client, gid: number): Promise<void> {
    try {
      await client.join(gid, { password: table.seat.pin });
    } catch (error) {
      if (error instanceof UrpError && REFUSALS.includes(error.code)) table.standing = 'ended';
      throw error;
    }
    // A host who finds the same group is looking at their own dead connection, and will be needed when it is noticed.
    table.reseat({ gid, isHost: table.seat.isHost && gid === table.seat.gid });
    if (table === this.table) table.attach(client);
  }

  /** What a host wishes for its table travels in the URL, so hosting takes a new connection. */
  async #host({ key, pastime, pin, isListed }: Omit<Seat, 'gid'>): Promise<{ client: Client; gid: number }> {
    const client = await this.#dial(key, isListed ? BUILT_IN[pastime] : undefined);
    return { client, gid: await client.make({ password: pin, maxMembers: MOST_AT_A_TABLE }) };
  }

  async #dial(key?: string, listAs?: string): Promise<Client> {
    this.#hangUp();
    const address = `${location.origin.replace('http', 'ws')}${WEB_SOCKET_PATH}${key ? `?key=${key}` : ''}`;
    try {
      const client = await connect(address, { name: this.name, listAs });
      client.on('close', (error) => {
        if (client === this.#client) this.#lose(error);
      });
      client.on('role', (role) => {
        if (role === 'connected') queueMicrotask(() => this.#mend());
      });
      this.trouble = undefined;
      return (this.#client = client);
    } catch (error) {
      if (error instanceof UrpError) this.#lose(error);
      throw error;
    }
  }

  #hangUp(): void {
    const client = this.#client;
    this.#client = undefined;
    client?.close();
  }

  #lose({ code }: UrpError): void {
    this.#client = undefined;
    if (code === 'kicked' || code === 'banned') this.#dismiss(code);
    else if (this.trouble !== 'stopping' || code !== 'unreachable') this.trouble = code;
  }

  #dismiss(dismissal: Dismissal | undefined): void {
    remembered.dismissal.write(dismissal);
    this.dismissal = dismissal;
    if (dismissal) this.leave();
  }

  /** A connection that died while the phone slept can look open for minutes, unless it is asked something. */
  #wake(): void {
    const client = this.#client;
    this.table?.setAway(document.hidden);
    this.#mend();
    if (document.hidden || client?.gid === undefined) return;
    client.get('flags', { timeout: PROBE_MS }).catch((error: unknown) => {
      if (error instanceof UrpError && error.code === 'timeout' && !document.hidden) client.close();
    });
  }
}
