import type { Client, Data } from '#shared/urp/client/index.ts';
import { encodeNote, type Note, type NoteOf } from './notes.ts';

export type Doing = NoteOf<'hello'>['doing'];

export interface Person {
  readonly uid: number;
  /** Undefined for a user of some other program, who is sent chat and nothing else. */
  readonly identity: string | undefined;
  readonly name: string;
  readonly doing: Doing;
  readonly isHost: boolean;
}

/** Who is at the table, and the means to reach them. While there is no connection, nothing is sent. */
export class Circle {
  client = $state.raw<Client>();
  others = $state.raw<readonly Person[]>([]);
  doing = $state<Doing>('chat');
  readonly #identity: string;
  readonly #name: string;

  constructor(identity: string, name: string) {
    this.#identity = identity;
    this.#name = name;
  }

  get me(): Person & { identity: string } {
    const { client, doing } = this;
    const isHost = client?.role === 'host';
    return { uid: client?.uid ?? 0, identity: this.#identity, name: this.#name, doing, isHost };
  }

  get everyone(): Person[] {
    return [this.me, ...this.others].sort((a, b) => a.uid - b.uid);
  }

  get host(): Person | undefined {
    return this.everyone.find(({ isHost }) => isHost);
  }

  find(uid: number): Person | undefined {
    return this.others.find((person) => person.uid === uid);
  }

  /** The person with this UID, who is added under a number if they have given no name. */
  meet(uid: number): Person {
    return (
      this.find(uid) ??
      this.add({ uid, identity: undefined, name: `Player ${uid}`, doing: 'chat', isHost: false })
    );
  }

  /** Takes the place of whoever had that UID, and of the same guest's earlier connection. */
  add(person: Person): Person {
    const isSame = ({ uid, identity }: Person): boolean =>
      uid === person.uid || (identity !== undefined && identity === person.identity);
    this.others = [...this.others.filter((other) => !isSame(other)), person];
    return person;
  }

  remove(uid: number): void {
    this.others = this.others.filter((person) => person.uid !== uid);
  }

  /** Resolves when there is room to send more. A failure shows as the client's own events. */
  async send(uid: number, data: Data): Promise<void> {
    await this.client?.send(uid, data).catch(() => undefined);
  }

  broadcast(text: string): void {
    this.client?.broadcast(text).catch(() => undefined);
  }

  tell(uid: number, note: Note): void {
    void this.send(uid, encodeNote(note));
  }

  tellPages(note: Note): void {
    this.#tellEach(this.others, note);
  }

  /** A sleeping phone reads nothing, and the relay would hold the sender up on its account. */
  tellAwake(note: Note): void {
    this.#tellEach(
      this.others.filter(({ doing }) => doing !== 'away'),
      note,
    );
  }

  #tellEach(people: readonly Person[], note: Note): void {
    const text = encodeNote(note);
    for (const { uid, identity } of people) if (identity !== undefined) void this.send(uid, text);
  }
}
