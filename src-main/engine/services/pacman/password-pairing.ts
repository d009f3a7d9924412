import type { Connection, Session, StreamHandler } from '#engine/net/stream/session.ts';
import type { Game, Games, Seat } from './games.ts';

const LONGEST_PASSWORD = 1024;
const PASSWORD_MS = 60_000;
const OK = Buffer.from('OK\n');

/** The real game's relay: two who give the same password are told OK, and joined. */
export function pairByPassword(games: Games): StreamHandler {
  const waiting = new Map<string, Game>();

  function accept(connection: Connection): Session {
    const deadline = games.around.clock.after(PASSWORD_MS, () => connection.close('gave no password'));
    let place: { password: string; game: Game; seat: Seat } | undefined;

    function enter(password: string): void {
      deadline.cancel();
      const game = waiting.get(password) ?? games.openFor(connection, 'tcp');
      if (!game) return;
      place = { password, game, seat: game.seat(connection, undefined) };
      if (!game.isPaired) {
        waiting.set(password, game);
        return;
      }
      waiting.delete(password);
      for (const { line } of game.seats) line.send(OK);
      game.announce();
    }

    return {
      unfinishedBytes: 0,
      receive(chunk) {
        if (place) {
          const opponent = place.game.opponentOf(place.seat);
          if (opponent) opponent.line.send(chunk);
          else connection.close('spoke before it had an opponent');
          place.game.note(place.seat, place.seat.onlooker.readStream(chunk));
        } else if (chunk.length > LONGEST_PASSWORD) {
          connection.close('gave too long a password');
        } else {
          // Nothing marks the end of a password, so the first read is all of it.
          enter(chunk.toString('latin1'));
        }
      },
      closed() {
        deadline.cancel();
        if (place && !place.game.isPaired) waiting.delete(place.password);
        place?.game.end('the other player left');
      },
    };
  }

  return { accept };
}
