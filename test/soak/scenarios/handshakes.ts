import { connect, type Socket } from 'node:net';
import { connect as connectTls } from 'node:tls';
import { Game } from '../game.ts';
import { Party } from '../party.ts';
import { secureSettings } from '../secure.ts';
import type { Scenario } from '#test/support/stage.ts';

const MOST_FROM_ONE_ADDRESS = 64;
const EACH_KIND = 100;
const UPGRADE_START = 'GET /urp HTTP/1.1\r\nHost: party\r\nUpgrade: websocket\r\nX-Slow: ';
/** Announces a handshake record of 512 bytes. */
const TLS_RECORD_START = Buffer.of(0x16, 0x03, 0x01, 0x02, 0x00);

interface Kind {
  readonly title: string;
  readonly door: 'webSocket' | 'secureWebSocket';
  readonly speaksTls?: true;
  /** Followed by a byte a second, for ever. */
  readonly start?: string | Buffer;
}

const KINDS: readonly Kind[] = [
  { title: 'silence', door: 'webSocket' },
  { title: 'an endless request', door: 'webSocket', start: UPGRADE_START },
  { title: 'silence on the TLS port', door: 'secureWebSocket' },
  { title: 'an endless TLS greeting', door: 'secureWebSocket', start: TLS_RECORD_START },
  { title: 'an endless request over TLS', door: 'secureWebSocket', speaksTls: true, start: UPGRADE_START },
];

export const handshakes: Scenario = {
  name: 'handshakes',
  summary: `${EACH_KIND * KINDS.length} WebSocket and TLS handshakes never finish`,
  mostSeconds: () => 90,
  async run(stage) {
    const party = await Party.start(stage, { settings: await secureSettings() });
    const game = await Game.start(stage, party);
    const { address: host, ports } = party.served;

    const open = ({ door, speaksTls, start }: Kind): Socket => {
      const to = { host, port: ports[door] };
      const socket = speaksTls ? connectTls({ ...to, rejectUnauthorized: false }) : connect(to);
      socket.on('error', () => socket.destroy()).resume();
      stage.afterwards(() => socket.destroy());
      if (start) {
        socket.write(start);
        stage.every(1000, () => socket.writable && socket.write('a'));
      }
      return socket;
    };

    // One of each kind goes first, so that each is surely let in and has to be timed out.
    const firsts = KINDS.map((kind) => ({ title: kind.title, socket: open(kind) }));
    const timings = Promise.all(
      firsts.map(async ({ title, socket }) => {
        stage.atMost(`${title}, until it was ended`, await stage.until(() => socket.destroyed, 40), 30, 's');
      }),
    );
    await stage.wait(1000);
    const crowd = KINDS.flatMap((kind) => Array.from({ length: EACH_KIND - 1 }, () => open(kind)));
    const stillOpen = (): number =>
      [...firsts.map(({ socket }) => socket), ...crowd].filter((socket) => !socket.destroyed).length;
    await stage.until(() => stillOpen() <= MOST_FROM_ONE_ADDRESS, 5);
    stage.atMost('kept open from one address', stillOpen(), MOST_FROM_ONE_ADDRESS);

    await timings;
    await stage.until(() => stillOpen() === 0, 10);
    stage.exactly('still open', stillOpen(), 0);
    party.checkNoneDropped('newcomers afterwards', await party.group('webSocket', 'secureWebSocket'));
    await game.checkPlayedOn();
    await party.checkPeakMemory(250);
  },
};
