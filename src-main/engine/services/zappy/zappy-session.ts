import { VIEWER_TEAM, type Reply } from '#shared/games/zappy/messages.ts';
import type { Activity } from '#engine/activity.ts';
import type { Clock, Timer } from '#engine/clock.ts';
import { LineReader, type Line } from '#engine/kit/line-reader.ts';
import type { Connection, Session } from '#engine/net/stream/session.ts';
import type { Dismissal, User } from '#engine/roster/user.ts';
import { decodeCommand, decodeTeam, encodeReply } from './bot-codec.ts';
import type { Seating } from './gallery.ts';
import type { Bot, Player } from './things.ts';
import { order } from './turns.ts';
import { decodeQuery, encodeNews } from './viewer-codec.ts';
import { nameOf, ROOM_ID } from './world-view.ts';
import type { World } from './world.ts';

const LONGEST_LINE_BYTES = 8192;
const JOINING_MS = 120_000;

const NOTICES: Record<Dismissal, string> = {
  kicked: 'The host has removed you.',
  banned: 'The host has banned you.',
  stopping: 'The host has stopped the game.',
};

interface SessionContext {
  readonly world: World;
  readonly gallery: Seating;
  readonly clock: Clock;
  readonly activity: Activity;
}

/** One connection, which its first accepted line makes a bot or a viewer. */
export class ZappySession implements Session, Bot {
  readonly user: User;
  readonly #connection: Connection;
  readonly #context: SessionContext;
  readonly #reader = new LineReader(LONGEST_LINE_BYTES);
  readonly #deadline: Timer;
  #player: Player | undefined;

  constructor(connection: Connection, context: SessionContext) {
    this.user = connection.user;
    this.#connection = connection;
    this.#context = context;
    this.#deadline = context.clock.after(JOINING_MS, () => this.hangUp('joined no team in time'));
    this.tell({ type: 'welcome' });
  }

  get unfinishedBytes(): number {
    return this.#reader.unfinishedBytes;
  }

  receive(chunk: Buffer): void {
    const { world, gallery } = this.#context;
    for (const line of this.#reader.read(chunk)) {
      if (this.#player) order(world, this.#player, decodeCommand(line));
      else if (gallery.viewers.has(this.#connection)) gallery.answer(this.#connection, decodeQuery(line));
      else this.#join(line);
    }
  }

  dismissed(cause: Dismissal): void {
    if (this.#context.gallery.viewers.has(this.#connection))
      this.#connection.send(encodeNews([{ type: 'notice', text: NOTICES[cause] }]));
    else this.tell({ type: this.#player ? 'dead' : 'ko' });
  }

  closed(): void {
    this.#deadline.cancel();
    this.#context.gallery.release(this.#connection);
    if (this.#player) this.#context.world.leave(this.#player);
  }

  tell(reply: Reply): void {
    this.#connection.send(encodeReply(reply));
  }

  hangUp(reason: string): void {
    this.#connection.close(reason);
  }

  #join(line: Line): void {
    const { world, gallery } = this.#context;
    const team = decodeTeam(line);
    if (team === VIEWER_TEAM) {
      if (gallery.admit(this.#connection)) this.#settle('Viewer');
      else this.#refuse('too many are watching');
      return;
    }
    const outcome = world.join(team, this);
    if (typeof outcome === 'string') {
      this.#refuse(outcome);
    } else {
      this.#player = outcome;
      this.user.name = nameOf(outcome);
      this.#settle('Bot');
    }
  }

  #settle(role: string): void {
    this.#deadline.cancel();
    this.user.role = role;
    this.user.room = ROOM_ID;
  }

  #refuse(why: string): void {
    const { label, subject } = this.user;
    this.#context.activity.record('refused', `${label} could not join Zappy: ${why}.`, subject);
    this.tell({ type: 'ko' });
  }
}
