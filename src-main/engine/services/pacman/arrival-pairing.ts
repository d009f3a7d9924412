import { ByteList } from '#engine/net/stream/byte-list.ts';
import type { Connection, Session, StreamHandler } from '#engine/net/stream/session.ts';
import type { Game, Games } from './games.ts';
import type { Format } from './reports.ts';

const MOST_EARLY_BYTES = 1024 * 1024;
const SENT_AWAY: Session = { unfinishedBytes: 0, receive: () => undefined, closed: () => undefined };

/** The documents have no handshake, so each connection is joined to the next. */
export function pairByArrival(games: Games, format: Format): StreamHandler {
  /** Its player cannot know that it is alone, so what it sends is kept for its opponent. */
  let waiting: { readonly game: Game; readonly early: ByteList } | undefined;

  function accept(connection: Connection): Session {
    const game = waiting?.game ?? games.openFor(connection, 'tcp');
    if (!game) return SENT_AWAY;
    const seat = game.seat(connection, format);
    const early = waiting?.early ?? new ByteList();
    waiting = game.isPaired ? undefined : { game, early };
    for (const piece of early.take()) connection.send(piece);
    if (game.isPaired) game.announce();

    return {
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
