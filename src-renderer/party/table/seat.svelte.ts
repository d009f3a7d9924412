import type { ChatLine, Deed, TableFacts } from '#shared/table/notes.ts';
import { attendWith } from '#shared/table/page.ts';
import { Sitting, type Wish } from '#shared/table/sitting.ts';
import type { Player } from '#shared/table/types.ts';
import { dialByWebSocket } from '#shared/urp/client/browser.ts';
import type { UrpError } from '#shared/urp/client/errors.ts';
import { ownSecret } from '#shared/urp/client/identity.ts';
import { remembered } from '../memory.ts';
import { Outbox } from './outbox.svelte.ts';
import type { Room } from './room.ts';
import { Uploads } from './uploads.svelte.ts';

export type Choices = Partial<Pick<Wish, 'code' | 'pin' | 'game' | 'isListed'>>;

/** The guest's `Sitting`, in a form that the page can draw. */
export class Seat implements Room {
  facts: TableFacts;
  players: readonly Player[];
  lines: readonly ChatLine[];
  isConnected = $state(true);
  /** The game that this guest last took the table to. */
  picked: string | undefined;
  readonly sitting: Sitting;
  readonly code: number;
  readonly myId: string;
  readonly outbox = new Outbox((text) => this.sitting.ask({ type: 'say', text }));
  readonly uploads: Uploads;
  readonly ended: Promise<UrpError>;

  static async take(choices: Choices): Promise<Seat> {
    const guest = { secret: ownSecret() };
    const wish = {
      guest,
      isListed: true,
      mayMove: false,
      mayReferee: false,
      isHidden: document.hidden,
      ...choices,
    };
    return new Seat(await Sitting.join(dialByWebSocket(undefined, guest), wish));
  }

  private constructor(sitting: Sitting) {
    this.sitting = sitting;
    this.code = sitting.code;
    this.myId = sitting.me.id;
    this.facts = $state.raw(sitting.facts);
    this.players = $state.raw(sitting.players);
    this.lines = $state.raw(sitting.chat);
    this.uploads = new Uploads(this.code, () => this.lines.at(-1)?.number ?? 0);
    this.ended = new Promise((resolve) => sitting.on('close', resolve));
    sitting.on('facts', (facts) => this.#learn(facts));
    sitting.on('players', (players) => (this.players = players));
    sitting.on('chat', (lines) => (this.lines = lines));
    sitting.on('connection', (connection) => (this.isConnected = connection === 'connected'));
    sitting.on('close', () => this.uploads.close());
    attendWith(window, sitting);
    this.#learn(sitting.facts);
  }

  /** Whether this tab has been to the page of the table's game, and so is here by choice. */
  get hasBeenToGame(): boolean {
    return remembered.visitedGame.read() === this.#gameKey;
  }

  set hasBeenToGame(hasBeen: boolean) {
    remembered.visitedGame.write(hasBeen ? this.#gameKey : undefined);
  }

  get #gameKey(): string {
    return `${this.code} ${this.sitting.facts.game}`;
  }

  pick(game: string): void {
    this.picked = game;
    this.do({ type: 'move', game });
  }

  /** The page offers only what the keeper allows, and shows whatever comes of it. */
  do(deed: Exclude<Deed, { type: 'set' }>): void {
    this.sitting.ask(deed).catch(() => undefined);
  }

  leave(): void {
    this.hasBeenToGame = false;
    void this.sitting.leave();
  }

  close(): void {
    this.sitting.close();
  }

  #learn(facts: TableFacts): void {
    if (facts.game !== this.facts.game && facts.game !== this.picked) this.picked = undefined;
    if (!this.hasBeenToGame) this.hasBeenToGame = false;
    this.facts = facts;
  }
}
