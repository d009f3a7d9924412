import { MIB } from '#test/support/figures.ts';
import { spell } from '#test/support/urp-peer.ts';
import { frameHead } from '#test/support/frames.ts';
import { Game } from '../game.ts';
import { ONE_ADDRESS, Party } from '../party.ts';
import { TRANSPORTS, type Door, type Peer } from '#test/support/peer.ts';
import type { Scenario } from '#test/support/stage.ts';

const STALLERS = 1500;
const GROUP_SIZE = 30;

/** The bytes on the wire. Over WebSocket, the missing byte is in the same frame or in one that never comes. */
function waysToStall(door: Door): Buffer[] {
  const whole = spell('1.0', 'broadcast', 0, Buffer.alloc(MIB));
  const short = whole.subarray(0, -1);
  return door === 'tcp'
    ? [short]
    : [whole, short].map(({ length }) => Buffer.concat([frameHead('binary', length), short]));
}

export const stalledMessages: Scenario[] = TRANSPORTS.map(({ door, title }) => ({
  name: `stalled-messages-${title.toLowerCase()}`,
  summary: `1,500 users each stall one byte short of a 1 MiB message, over ${title}`,
  mostSeconds: () => 240,
  async run(stage) {
    const party = await Party.start(stage, { settings: ONE_ADDRESS });
    const game = await Game.start(stage, party);
    const others = Array<Door>(GROUP_SIZE - 1).fill(door);
    const groups = await Promise.all(
      Array.from({ length: STALLERS / GROUP_SIZE }, () => party.group(door, ...others)),
    );

    const ways = waysToStall(door);
    const stall = ({ link }: Peer, index: number): Promise<unknown> =>
      new Promise((resolve) => link.socket.write(ways[index % ways.length] ?? '', resolve));
    for (const group of groups) {
      await Promise.all(group.map(stall));
      // Waits a turn of the engine. With both ends on one computer, 1.5 GiB at once would exhaust its TCP memory.
      await party.served.metrics();
    }

    const seconds = await stage.until(() => groups.flat().every((peer) => peer.isClosed), 60);
    stage.atMost('until the last of them was dropped', seconds, 45, 's');
    await game.checkPlayedOn();
    stage.exactly('bytes still held', await party.metric('held_bytes'), 0);
    await party.checkPeakMemory(600);
  },
}));
