import { LONGEST_CHAT_LINE, MOST_CHAT_LINES } from '#shared/table/limits.ts';
import type { ChatLine } from '#shared/table/notes.ts';
import { connect, UrpError, type Client, type Message } from '#shared/urp/client/index.ts';
import { storedName } from '#shared/urp/client/identity.ts';
import { Wait } from '#shared/urp/client/wait.ts';
import { refusalIn } from '../words.ts';
import { Outbox } from './outbox.svelte.ts';
import type { Room } from './room.ts';

const RETRY_MS = 1500;
const COLOR = '#9aa7b8';
const LARGEST_PASSWORD = 2 ** 32 - 1;

/** Some other program's URP group, where a guest can only chat. Nobody keeps what is said there. */
export class PlainGroup implements Room {
  lines = $state.raw<readonly ChatLine[]>([]);
  readonly code: number;
  readonly myId = 'me';
  readonly outbox = new Outbox((text) => this.#say(text));
  readonly #ending = new Wait<UrpError>();
  readonly ended = this.#ending.promise;
  readonly #password: number;
  #client = $state.raw<Client>();
  #isClosed = false;

  static async join(code: number, pin = '0'): Promise<PlainGroup> {
    if (!/^\d+$/.test(pin) || Number(pin) > LARGEST_PASSWORD) throw new UrpError('wrong-password');
    const group = new PlainGroup(code, Number(pin));
    await group.#enter();
    return group;
  }

  private constructor(code: number, password: number) {
    this.code = code;
    this.#password = password;
  }

  get isConnected(): boolean {
    return this.#client !== undefined;
  }

  leave(): void {
    this.close();
  }

  close(): void {
    this.#isClosed = true;
    this.#client?.close();
  }

  async #enter(): Promise<void> {
    const client = await connect({ name: storedName() });
    client.on('message', (message) => this.#hear(message));
    try {
      await client.join(this.code, { password: this.#password });
      if (this.#isClosed) throw new UrpError('closed');
    } catch (error) {
      client.close();
      throw error;
    }
    // URP says the same to one who is removed as to all when the group ends.
    client.on('role', () => this.#ending.resolve(new UrpError('table-closed')));
    client.on('close', () => this.#comeBack());
    this.#client = client;
  }

  #comeBack(): void {
    this.#client = undefined;
    if (this.#isClosed) return;
    this.#enter().catch((error: unknown) => {
      if (refusalIn(error)) this.#ending.resolve(new UrpError('table-closed'));
      else setTimeout(() => this.#comeBack(), RETRY_MS);
    });
  }

  async #say(text: string): Promise<void> {
    if (!this.#client) throw new Error('There was no connection.');
    await this.#client.broadcast(text);
    this.#add(this.myId, 'You', text);
  }

  #hear({ from, bytes }: Message): void {
    const text = textIn(bytes)?.trim().slice(0, LONGEST_CHAT_LINE);
    if (text) this.#add(String(from), `Player ${from}`, text);
  }

  #add(id: string, name: string, text: string): void {
    const number = (this.lines.at(-1)?.number ?? 0) + 1;
    const line = { number, from: { id, name, color: COLOR }, time: Date.now(), text };
    this.lines = [...this.lines.slice(1 - MOST_CHAT_LINES), line];
  }
}

/** Undefined for a game's own binary messages. */
function textIn(bytes: Uint8Array): string | undefined {
  try {
    return bytes.includes(0) ? undefined : new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}
