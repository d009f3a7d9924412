import { tableLink, type Lobby } from '#shared/contract/lobby.ts';
import { UrpError } from '#shared/urp/client/errors.ts';
import { linkToGroup } from '../lobby/pastimes.ts';
import { RECONNECTING, refusalIn } from '../words.ts';
import { PlainGroup } from './plain-group.svelte.ts';
import { Seat, type Choices } from './seat.svelte.ts';

const RETRY_MS = 1500;
/** The state of a table's entry in the browser's history, which always has the lobby's before it. */
const AT_A_TABLE = 'table';

const isAtATable = (): boolean => history.state === AT_A_TABLE;
const hasCode = (error: unknown, code: UrpError['code']): boolean =>
  error instanceof UrpError && error.code === code;

/** Links of earlier releases have a key after the code. */
function codeInAddress(): number | undefined {
  const code = /^#(\d{1,10})(?:-[\w-]+)?$/.exec(location.hash)?.[1];
  return code === undefined ? undefined : Number(code);
}

/** Takes the guest between the lobby and the tables, in step with the address and the Back button. */
export class Visit {
  room = $state.raw<Seat | PlainGroup>();
  /** The page was opened on the way to a table, so the lobby would only flash by. */
  isReturning = $state(false);
  /** The code of that table. */
  wantsPinFor = $state<number>();
  problem = $state('');
  readonly #freshLobby: () => Promise<Lobby | undefined>;
  /** Only the latest way in counts. */
  #attempts = 0;

  constructor(freshLobby: () => Promise<Lobby | undefined>) {
    this.#freshLobby = freshLobby;
  }

  /** `ownTable` is where the guest has a seat. Gives a function that ends the visit. */
  begin(ownTable: number | undefined): () => void {
    const listening = new AbortController();
    addEventListener('popstate', () => this.#followAddress(), listening);
    // A page that the browser kept in memory knows nothing of what the guest did since.
    addEventListener('pageshow', ({ persisted }) => persisted && location.reload(), listening);
    const linked = codeInAddress();
    this.isReturning = (linked ?? ownTable) !== undefined;
    if (linked !== undefined) this.#followAddress();
    else if (ownTable !== undefined) void this.#enter(() => this.#comeBackTo(ownTable));
    return () => {
      listening.abort();
      this.#attempts++;
      this.room?.close();
      this.room = undefined;
    };
  }

  start(choices: Choices): Promise<void> {
    return this.#enter(() => Seat.take(choices));
  }

  join(code: number, pin?: string): Promise<void> {
    return this.#enter(async () => {
      try {
        return await this.#find(code, pin);
      } catch (error) {
        if (!hasCode(error, 'wrong-password')) throw error;
        this.wantsPinFor = code;
        if (pin !== undefined) throw error;
        return undefined;
      }
    });
  }

  leave(): void {
    this.#rise();
    if (isAtATable()) history.back();
  }

  giveUp(): void {
    this.#attempts++;
    this.wantsPinFor = undefined;
    this.#showLobby('');
  }

  #followAddress(): void {
    const code = codeInAddress();
    if (this.room && code === this.room.code) {
      history.replaceState(AT_A_TABLE, '');
      return;
    }
    const wasInLobby = !this.room && !this.isReturning;
    this.#rise();
    if (code === undefined) {
      this.giveUp();
      return;
    }
    if (wasInLobby) history.replaceState(AT_A_TABLE, '');
    void this.join(code);
  }

  async #comeBackTo(code: number): Promise<Seat> {
    const seat = await Seat.take({ code });
    // They may have come from its game's page, and must not be bounced back there.
    seat.hasBeenToGame = true;
    return seat;
  }

  /** Undefined if it is a group that has a page of its own, which is then opened. */
  async #find(code: number, pin: string | undefined): Promise<Seat | PlainGroup | undefined> {
    try {
      return await Seat.take({ code, pin });
    } catch (error) {
      if (!hasCode(error, 'not-a-table')) throw error;
    }
    const lobby = await this.#freshLobby();
    const listed = lobby?.tables.find(({ gid }) => gid === code);
    const url = lobby && listed && linkToGroup(listed, lobby);
    if (!url) return PlainGroup.join(code, pin);
    this.#showLobby('');
    location.assign(url);
    return undefined;
  }

  async #enter(find: () => Promise<Seat | PlainGroup | undefined>): Promise<void> {
    const attempt = ++this.#attempts;
    this.problem = '';
    try {
      const room = await find();
      if (attempt !== this.#attempts) room?.close();
      else if (room) this.#settleIn(room);
      else this.isReturning = false;
    } catch (error) {
      if (attempt !== this.#attempts) return;
      const refusal = refusalIn(error);
      this.problem = refusal ?? RECONNECTING;
      if (!refusal) setTimeout(() => attempt === this.#attempts && this.#enter(find), RETRY_MS);
      else if (this.wantsPinFor === undefined) this.#showLobby(refusal);
    }
  }

  #settleIn(room: Seat | PlainGroup): void {
    if (!isAtATable()) {
      history.replaceState(null, '', '/');
      history.pushState(AT_A_TABLE, '');
    }
    history.replaceState(AT_A_TABLE, '', tableLink(room.code));
    [this.room, this.isReturning, this.wantsPinFor] = [room, false, undefined];
    void room.ended.then((why) => {
      if (this.room !== room) return;
      this.room = undefined;
      room.close();
      this.#showLobby(refusalIn(why) ?? '');
    });
  }

  #rise(): void {
    this.room?.leave();
    this.room = undefined;
  }

  #showLobby(problem: string): void {
    history.replaceState(null, '', '/');
    this.isReturning = false;
    this.problem = problem;
  }
}
