import type { Scope } from '#shared/games/vilundo/packets.ts';
import { remembered } from '#party/memory.ts';
import type { Riddle } from './parrot.ts';

const MOST_LINES = 150;

export interface Place {
  readonly scope: Scope;
  readonly target: number;
}

/** No user has this number. */
export const PARROT: Place = { scope: 'private', target: 0 };

export interface Line {
  /** Counts up within its thread. */
  readonly number: number;
  /** Left out of news, such as an arrival. */
  readonly from?: number | undefined;
  readonly text: string;
}

export interface Thread extends Place {
  lines: Line[];
  unread: number;
}

interface Kept {
  me: number | undefined;
  open: Place | undefined;
  /** The rooms to be in, now and after a reload. */
  rooms: number[];
  names: Record<number, string>;
  threads: Thread[];
  riddle?: Riddle;
}

const blank = (me?: number): Kept => ({ me, open: undefined, rooms: [], names: {}, threads: [] });

export function isSame(one: Place, other: Place | undefined): boolean {
  return one.scope === other?.scope && one.target === other.target;
}

function recall(): Kept {
  try {
    return { ...blank(), ...(JSON.parse(remembered.vilundoThreads.read() ?? '{}') as Partial<Kept>) };
  } catch {
    return blank();
  }
}

/** What has been said, as this tab remembers it. */
export class Threads {
  kept = $state(recall());

  save(): void {
    remembered.vilundoThreads.write(JSON.stringify(this.kept));
  }

  /** One user's talk is not shown to the next. */
  belongTo(me: number): void {
    if (this.kept.me !== me) this.kept = blank(me);
  }

  at(place: Place | undefined): Thread | undefined {
    return this.kept.threads.find((thread) => isSame(thread, place));
  }

  show({ scope, target }: Place): void {
    this.kept.open = { scope, target };
    const thread = this.at(this.kept.open);
    if (thread) thread.unread = 0;
  }

  add({ scope, target }: Place, text: string, from?: number): void {
    if (!this.at({ scope, target })) this.kept.threads.push({ scope, target, lines: [], unread: 0 });
    const thread = this.at({ scope, target }) as Thread;
    const number = (thread.lines.at(-1)?.number ?? 0) + 1;
    if (thread.lines.push({ number, from, text }) > MOST_LINES) thread.lines.shift();
    if (from !== undefined && !isSame(thread, this.kept.open)) thread.unread++;
  }

  nameOf(user: number): string {
    return user === PARROT.target ? 'Parrot' : (this.kept.names[user] ?? 'Somebody');
  }
}
