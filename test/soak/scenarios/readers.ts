import { formatBytes } from '#shared/text.ts';
import { KIB, MIB } from '#test/support/figures.ts';
import { Party } from '../party.ts';
import { TRANSPORTS, type Peer } from '#test/support/peer.ts';
import { stopwatch, type Scenario } from '#test/support/stage.ts';
import { Download, PART_BYTES, upload } from '../transfer.ts';

const FILE_BYTES = 1024 * MIB;
const SLOW_RATES = [100 * KIB, 300 * KIB, 2 * MIB];
/** Longer than every timeout, and than the system's buffers take to fill. */
const SLOW_SECONDS = 60;

export const stalledMember: Scenario = {
  name: 'stalled-member',
  summary: 'one member stops reading during a broadcast of 1 GiB',
  mostSeconds: () => 240,
  async run(stage) {
    const party = await Party.start(stage);
    const [sender, stalled, ...readers] = await party.group('tcp', 'tcp', 'tcp', 'webSocket', 'classicTcp');
    const downloads = readers.map((reader) => new Download(reader));
    const leastBytes = (): number => Math.min(...downloads.map((download) => download.intactBytes));
    const uploading = upload(sender, FILE_BYTES);

    await stage.until(() => leastBytes() >= FILE_BYTES / 16, 30);
    stalled.link.pause();
    stage.atMost('until it was dropped', await stage.until(() => !!party.departureOf(stalled), 40), 25, 's');
    stage.says('the log', party.departureOf(stalled), /read/);

    await uploading;
    await stage.until(() => leastBytes() === FILE_BYTES, 20);
    stage.exactly('received in order by each of the others', leastBytes() / MIB, FILE_BYTES / MIB, 'MiB');
    party.checkNoneDropped('others', [sender, ...readers]);
    await party.checkPeakMemory(250);
  },
};

export const slowReaders: Scenario = {
  name: 'slow-readers',
  summary: `members read steadily at ${SLOW_RATES.map((rate) => `${formatBytes(rate)}/s`).join(', ')} from a fast sender`,
  mostSeconds: () => SLOW_SECONDS + 30,
  async run(stage) {
    const party = await Party.start(stage);
    const cases = TRANSPORTS.flatMap((transport) => SLOW_RATES.map((rate) => ({ ...transport, rate })));
    const transfers = await Promise.all(
      cases.map(async ({ door, title, rate }) => {
        const [sender, reader] = await party.group('tcp', door);
        stage.meanwhile(upload(sender, Infinity));
        return { title, rate, peers: [sender, reader], download: downloadAt(rate, reader) };
      }),
    );
    await stage.wait(SLOW_SECONDS * 1000);
    for (const { title, rate, peers, download } of transfers) {
      const who = `${formatBytes(rate)}/s over ${title}`;
      party.checkNoneDropped(`${who},`, peers);
      stage.atLeast(
        `${who}, read in order`,
        download.intactBytes / MIB,
        (0.8 * rate * SLOW_SECONDS) / MIB,
        'MiB',
      );
    }
    await party.checkPeakMemory(250);
  },
};

function downloadAt(bytesPerSecond: number, reader: Peer): Download {
  const elapsed = stopwatch();
  let parts = 0;
  let rest: NodeJS.Timeout | undefined;
  return new Download(reader, () => {
    const secondsAhead = (++parts * PART_BYTES) / bytesPerSecond - elapsed();
    if (secondsAhead <= 0) return;
    reader.link.pause();
    clearTimeout(rest);
    rest = setTimeout(() => reader.link.resume(), secondsAhead * 1000);
  });
}
