import { readPractice, writeOpponent } from '#shared/games/pacman/page-lines.ts';
import { LineReader, TOO_LONG } from '#engine/kit/line-reader.ts';
import type { StreamHandler } from '#engine/net/stream/session.ts';
import type { Queue } from './arrival-pairing.ts';
import { LONGEST_LINE, text } from './formats/text.ts';

/** Pages wait in the same queue as native clients of the text design, who never see the lines that pages add. */
export function admitGuests(queue: Queue): StreamHandler {
  return {
    accept(connection) {
      const lines = new LineReader(LONGEST_LINE);
      const session = queue.accept(connection, ({ name, label }) =>
        connection.send(bytesOf(writeOpponent(name ?? label))),
      );
      return {
        get unfinishedBytes() {
          return lines.unfinishedBytes;
        },
        receive(chunk) {
          for (const line of lines.read(chunk)) {
            if (line === TOO_LONG) {
              connection.close('sent a line that is too long');
              return;
            }
            const practice = readPractice(line);
            if (practice) session.game?.notePractice(practice.side, text, bytesOf(practice.line));
            else session.receive(bytesOf(line));
          }
        },
        closed: () => session.closed(),
      };
    },
  };
}

function bytesOf(line: string): Buffer {
  return Buffer.from(`${line}\n`, 'latin1');
}
