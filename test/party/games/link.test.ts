import fc from 'fast-check';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { lineLength, Link } from '#party/play/link.ts';

let sockets: FakeSocket[];

/** The browser tests have real sockets, but cannot wait out a timeout or choose where a stream is cut. */
class FakeSocket extends EventTarget {
  constructor() {
    super();
    sockets.push(this);
  }
  close() {}
  happen(type: string, details = {}) {
    this.dispatchEvent(Object.assign(new Event(type), details));
  }
  say(text: string) {
    this.happen('message', { data: new TextEncoder().encode(text).buffer });
  }
}

beforeEach(() => {
  sockets = [];
  vi.useFakeTimers();
  vi.stubGlobal('WebSocket', FakeSocket);
  vi.stubGlobal('location', { origin: 'http://party.test' });
  vi.stubGlobal('document', new EventTarget());
});
afterEach(() => void vi.unstubAllGlobals().useRealTimers());

function connect(options = {}) {
  const [packets, troubles] = [[], []];
  const received = (bytes) => packets.push(new TextDecoder().decode(bytes));
  const link = new Link('/play/game', { received, ...options }, (trouble) => troubles.push(trouble?.text));
  sockets.at(-1).happen('open');
  return { link, packets, troubles };
}

function setHidden(hidden: boolean) {
  Object.assign(document, { hidden }).dispatchEvent(new Event('visibilitychange'));
}

test('a stream gives the same packets wherever it is cut', () => {
  const lines = ['one\n', '\n', 'a longer line\n', 'four\n'];
  const stream = `${lines.join('')}unfinished`;
  const isWhole = fc.property(fc.array(fc.nat(stream.length)), (cuts) => {
    const { link, packets } = connect({ packetLength: lineLength });
    const ends = [...cuts.sort((a, b) => a - b), stream.length];
    ends.forEach((end, index) => sockets.at(-1).say(stream.slice(ends[index - 1] ?? 0, end)));
    link.close();
    expect(packets).toEqual(lines);
  });
  fc.assert(isWhole, { seed: 1 });
});

test('a refusal stays on show through every try, until the service speaks', () => {
  const { troubles } = connect();
  for (const wait of [250, 500, 1000]) {
    sockets.at(-1).happen('close', { code: 1013, reason: 'full' });
    vi.advanceTimersByTime(wait);
    sockets.at(-1).happen('open');
  }
  expect([sockets.length, troubles]).toEqual([4, [expect.stringContaining('The party is full')]]);
  sockets.at(-1).say('welcome');
  expect(troubles.slice(1)).toEqual([undefined]);
});

test.each(['kicked', 'banned', 'replaced'])('after "%s" nothing is tried unasked', (reason) => {
  connect();
  sockets[0].happen('close', { code: 4000, reason });
  setHidden(false);
  vi.advanceTimersByTime(60_000);
  expect(sockets).toHaveLength(1);
});

test('a locked phone waits, and connects as soon as it wakes', () => {
  connect();
  setHidden(true);
  sockets[0].happen('close', { code: 1006, reason: '' });
  vi.advanceTimersByTime(60_000);
  expect(sockets).toHaveLength(1);
  setHidden(false);
  expect(sockets).toHaveLength(2);
});

test.each([
  { lockMs: 29_000, isHeardFrom: false, connections: 1 },
  { lockMs: 31_000, isHeardFrom: true, connections: 1 },
  { lockMs: 31_000, isHeardFrom: false, connections: 2 },
])(
  'only a long and silent lock ends a connection that looks open: %o',
  ({ lockMs, isHeardFrom, connections }) => {
    connect();
    setHidden(true);
    vi.advanceTimersByTime(lockMs);
    if (isHeardFrom) sockets[0].say('still here');
    setHidden(false);
    vi.advanceTimersByTime(1000);
    expect(sockets).toHaveLength(connections);
  },
);

test('a talkative service that falls silent is given up on', () => {
  const lost = vi.fn();
  const { troubles } = connect({ silenceMs: 5000, lost });
  vi.advanceTimersByTime(4000);
  sockets[0].say('news');
  vi.advanceTimersByTime(4999);
  expect(lost).not.toHaveBeenCalled();
  vi.advanceTimersByTime(300);
  expect([lost.mock.calls.length, sockets.length]).toEqual([1, 2]);
  expect(troubles).toEqual([expect.stringContaining('Reconnecting')]);
});
