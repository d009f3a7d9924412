import type { Player } from './player.ts';
import type { Tally } from './tally.ts';
import type { Workload } from './workloads.ts';

/** A generator that has fallen behind must still stop to read. */
const MOST_SENDS_A_TURN = 256;
const LATE_MS = 5;

/** Has the players send as the workload says. Returns the way to stop. */
export function startTraffic(players: readonly Player[], workload: Workload, tally: Tally): () => void {
  const { traffic, groupSize } = workload;
  switch (traffic.type) {
    case 'paced':
      return pace(players, traffic.hertz, groupSize, tally);
    case 'windowed':
      return fillWindows(players.slice(0, traffic.senders), traffic.window, groupSize - 1, tally);
    case 'none':
      return () => undefined;
  }
}

/** Spins, since timers are coarser than the delays. A message bears the time it was due, so a stall counts. */
function pace(players: readonly Player[], hertz: number, groupSize: number, tally: Tally): () => void {
  // One from each group in turn, so that a group's messages are spread over the beat as a real game's are.
  const order = players.toSorted((a, b) => (a.index % groupSize) - (b.index % groupSize));
  const gapMs = 1000 / hertz / players.length;
  const start = performance.now();
  let sent = 0;
  let turn = setImmediate(function sendWhatIsDue() {
    const now = performance.now();
    for (const due = Math.min((now - start) / gapMs, sent + MOST_SENDS_A_TURN); sent < due; sent++) {
      const time = start + sent * gapMs;
      if (now - time > LATE_MS) tally.sentLate++;
      order[sent % order.length]?.broadcast(1, time);
    }
    turn = setImmediate(sendWhatIsDue);
  });
  return () => clearImmediate(turn);
}

function fillWindows(senders: readonly Player[], window: number, hearers: number, tally: Tally): () => void {
  let turn: NodeJS.Immediate | undefined;
  const fill = (): void => {
    turn = undefined;
    for (const sender of senders) {
      const onTheirWay = sender.sent - Math.floor(tally.deliveriesFrom(sender.index) / hearers);
      sender.broadcast(window - onTheirWay, performance.now());
    }
  };
  tally.onProgress = () => (turn ??= setImmediate(fill));
  fill();
  return () => {
    tally.onProgress = undefined;
    clearImmediate(turn);
  };
}
