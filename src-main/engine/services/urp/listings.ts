import { titleOfGame, type ListedTable } from '#shared/contract/lobby.ts';
import { printable } from '#shared/text.ts';
import type { Group, Member } from './group.ts';

export const MOST_LISTED = 60;
const LONGEST_GAME_NAME = 255;
/** Too long to guess. */
const KEY = /^[\w-]{16,64}$/;

/** What a user asks, in its WebSocket's URL, for the groups that it hosts. */
export interface Wishes {
  /** List them as tables of this game. */
  readonly game: string | undefined;
  /** Give their GID to whoever has this key, which is how a table finds itself again under a new host. */
  readonly key: string | undefined;
}

export function wishesIn(query: URLSearchParams): Wishes | undefined {
  const game = printable(query.get('list') ?? '', LONGEST_GAME_NAME) || undefined;
  const key = KEY.exec(query.get('key') ?? '')?.[0];
  return game === undefined && key === undefined ? undefined : { game, key };
}

/** The groups that asked to be found. It never looks at any other, so it cannot reveal one. */
export class Listings {
  readonly #wishes = new Map<Member, Wishes>();

  add(member: Member, wishes: Wishes): void {
    this.#wishes.set(member, wishes);
  }

  remove(member: Member): void {
    this.#wishes.delete(member);
  }

  titleOf(group: Group): string | undefined {
    const game = this.#wishes.get(group.host)?.game;
    return game && titleOfGame(game);
  }

  listed(largestGroup: number): ListedTable[] {
    const tables: ListedTable[] = [];
    for (const [host, { game }] of this.#wishes) {
      const { group, user } = host;
      if (game === undefined || group?.host !== host || group.has('lock')) continue;
      tables.push({
        gid: group.gid,
        game,
        host: user.name ?? user.label,
        hostId: user.guest?.id,
        isKept: false,
        players: group.members.size,
        isFull: group.members.size >= Math.min(group.settings.maxMembers, largestGroup),
        hasPin: group.settings.password !== 0,
      });
      if (tables.length === MOST_LISTED) break;
    }
    return tables;
  }

  /** If several hosts have the key, everyone is sent to the same one. */
  gidFor(wanted: string): number | undefined {
    for (const [host, { key }] of this.#wishes) {
      if (key === wanted && host.group?.host === host) return host.group.gid;
    }
    return undefined;
  }
}
