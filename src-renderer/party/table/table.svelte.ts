import type { Client, Message } from '#shared/urp/client/index.ts';
import { remembered } from '../memory.ts';
import { linkTo, type Pastime, type Seat } from '../seat.ts';
import { Game } from '../trails/game.svelte.ts';
import { Chat } from './chat.svelte.ts';
import { Circle, type Person } from './circle.svelte.ts';
import { decodeNote, decodePiece, encodeNote, NOTE_START, type NoteOf } from './notes.ts';

/**
 * `returning`: the connection was lost. `dropped`: the relay put this guest out of the group, and it is not
 * yet known why. `hostless`: the group is gone, but may get a new host. `removed` and `ended` are final.
 */
type Standing = 'seated' | 'returning' | 'dropped' | 'hostless' | 'removed' | 'ended';

/** A table as one guest sees it. It outlives connections and groups, and so do its chat and its scores. */
export class Table {
  seat: Seat;
  standing = $state<Standing>('returning');
  tab: Pastime;
  /** The host's name, if that was somebody else. */
  lastHost = $state<string>();
  readonly circle: Circle;
  readonly chat: Chat;
  readonly game: Game;
  #stopListening: (() => void)[] = [];
  #hasChosenTab = false;
  #isClosed = false;

  constructor(seat: Seat, identity: string, name: string) {
    this.seat = $state.raw(seat);
    this.tab = $state(seat.pastime);
    this.circle = new Circle(identity, name);
    this.circle.doing = seat.pastime;
    this.chat = new Chat(this.circle);
    this.game = new Game(this.circle);
    this.reseat({});
  }

  get isLookingForTable(): boolean {
    return ['returning', 'dropped', 'hostless'].includes(this.standing);
  }

  reseat(changes: Partial<Seat>): void {
    if (this.#isClosed) return;
    this.seat = { ...this.seat, ...changes };
    remembered.seat.write(JSON.stringify(this.seat));
    history.replaceState(null, '', linkTo(this.seat));
  }

  /** The client has just entered the table's group. */
  attach(client: Client): void {
    const wasHost = client.role === 'host';
    this.circle.client = client;
    this.standing = 'seated';
    if (wasHost) this.lastHost = undefined;
    this.#stopListening = [
      client.on('message', (message) => this.#receive(message)),
      client.on('join', (uid) => this.#admit(uid)),
      client.on('leave', (uid) => {
        this.#part(uid);
        this.circle.tellPages({ partyline: 'left', uid });
      }),
      client.on('role', () => {
        // A host is only ever put out by the operator, who would not want the table back at once.
        if (wasHost) this.reseat({ isHost: false });
        this.#detach('dropped');
      }),
      client.on('close', () => this.#detach('returning')),
    ];
    this.circle.broadcast(encodeNote(this.#hello(true)));
    this.game.standDown();
  }

  show(tab: Pastime): void {
    this.#hasChosenTab = true;
    this.tab = tab;
    this.setAway(document.hidden);
  }

  setAway(isAway: boolean): void {
    if (isAway || this.circle.doing === 'away') this.game.standDown();
    this.circle.doing = isAway ? 'away' : this.tab;
    this.circle.tellPages(this.#hello(false));
  }

  close(): void {
    this.circle.tellPages({ partyline: 'left', uid: this.circle.me.uid });
    this.#detach('ended');
    this.#isClosed = true;
    this.chat.close();
    this.game.close();
    remembered.seat.write(undefined);
    history.replaceState(null, '', '/');
  }

  #detach(standing: Standing): void {
    for (const stop of this.#stopListening.splice(0)) stop();
    this.standing = standing;
    this.circle.client = undefined;
    this.circle.others = [];
    this.game.standDown();
  }

  #hello(isNew: boolean): NoteOf<'hello'> {
    const { identity, name, doing, isHost } = this.circle.me;
    const { key, pastime, isListed } = this.seat;
    return {
      partyline: 'hello',
      identity,
      name,
      doing,
      isNew,
      ...(isHost && { table: { key, pastime, isListed } }),
    };
  }

  #receive(message: Message): void {
    if (message.from === this.circle.me.uid) return;
    const sender = this.circle.meet(message.from);
    const piece = decodePiece(message.bytes);
    if (piece) {
      this.chat.takePiece(sender, piece);
      return;
    }
    const { text } = message;
    if (!text.startsWith(NOTE_START)) {
      this.chat.hear(sender, text);
      return;
    }
    const note = decodeNote(text);
    switch (note?.partyline) {
      case 'hello':
        this.#greet(sender, note);
        break;
      case 'present':
        if (sender.isHost) for (const uid of note.uids) if (uid !== this.circle.me.uid) this.circle.meet(uid);
        break;
      case 'left':
        if (sender.isHost || sender.uid === note.uid) this.#part(note.uid);
        break;
      case 'offer':
      case 'want':
      case 'got':
        this.chat.takeNote(sender, note);
        break;
      case 'match':
      case 'frame':
      case 'steer':
        this.game.takeNote(sender, note);
        break;
      case undefined:
    }
  }

  #greet(sender: Person, { identity, name, doing, isNew, table }: NoteOf<'hello'>): void {
    const { circle } = this;
    // URP does not tell members who their host is, so the first to say so is believed.
    const isHost = table !== undefined && (circle.host ?? sender).uid === sender.uid;
    const person = circle.add({ uid: sender.uid, identity, name, doing, isHost });
    if (isHost) {
      const isNews = table.pastime !== this.seat.pastime;
      this.lastHost = name;
      this.reseat(table);
      if (isNews && !this.#hasChosenTab) this.show(table.pastime);
    }
    if (isNew) circle.tell(person.uid, this.#hello(false));
    if (isNew && circle.me.isHost)
      circle.tell(person.uid, { partyline: 'present', uids: circle.others.map(({ uid }) => uid) });
    if (sender.identity === undefined) this.chat.welcome(person, isNew);
  }

  #admit(uid: number): void {
    this.circle.meet(uid);
    this.circle.tellPages({ partyline: 'present', uids: [uid] });
  }

  #part(uid: number): void {
    const person = this.circle.find(uid);
    this.circle.remove(uid);
    if (person) this.chat.farewell(person);
  }
}
