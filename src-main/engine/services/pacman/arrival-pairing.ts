import { ByteList } from '#engine/net/stream/byte-list.ts';
import type { Connection, Session } from '#engine/net/stream/session.ts';
import type { User } from '#engine/roster/user.ts';
import type { Game, Games } from './games.ts';
import type { Format } from './formats/format.ts';

const MOST_EARLY_BYTES = 1024 * 1024;
const SENT_AWAY: Session = { unfinishedBytes: 0, receive: () => undefined, closed: () => undefined };

type Listener = ((opponent: User) => void) | undefined;

export interface Queue {
  /** `onPaired` is called before any of the opponent's bytes are sent on. */
  accept(connection: Connection, onPaired?: Listener): Session & { readonly game?: Game };
}

/** The documents have no handshake, so each connection is joined to the next. */
export function pairByArrival(games: Games, format: Format): Queue {
  /** Its player cannot know that it is alone, so what it sends is kept for its opponent. */
  let waiting: { readonly game: Game; readonly early: ByteList; readonly onPaired: Listener } | undefined;

  function accept(connection: Connection, onPaired?: Listener): ReturnType<Queue['accept']> {
    const game = waiting?.game ?? games.openFor(connection, 'tcp');
    if (!game) return SENT_AWAY;
    const seat = game.seat(connection, format);
    const early = waiting?.early ?? new ByteList();
    const first = game.opponentOf(seat);
    if (first) onPaired?.(first.line.user);
    waiting?.onPaired?.(connection.user);
    waiting = game.isPaired ? undefined : { game, early, onPaired };
    for (const piece of early.take()) connection.send(piece);
    if (game.isPaired) game.announce();

    return {
      game,
      unfinishedBytes: 0,
      receive(chunk) {
        const opponent = game.opponentOf(seat);
        if (opponent) opponent.line.send(chunk);
        else if (early.length + chunk.length <= MOST_EARLY_BYTES) early.append(chunk);
        else connection.close('sent too much before it had an opponent');
        game.note(seat, seat.onlooker.readStream(chunk));
      },
      closed() {
        if (waiting?.game === game) waiting = undefined;
        game.end('the other player left');
      },
    };
  }

  return { accept };
}
