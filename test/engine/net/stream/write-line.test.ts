import { expect, test } from 'vitest';
import { WriteLine } from '#engine/net/stream/write-line.ts';

function lineOf(count: number) {
  const [line, written] = [new WriteLine(), []];
  const join = (name) => line.join({ flush: () => written.push(name) });
  const names = Array.from({ length: count }, (_, name) => name);
  names.forEach(join);
  return { line, written, join, names };
}

test('a small party is written to in one turn', () => {
  const { line, written, names } = lineOf(64);
  line.flushSome();
  expect([written, line.isEmpty]).toEqual([names, true]);
});

test('a long line takes several turns, and a latecomer passes nobody', () => {
  const { line, written, join, names } = lineOf(200);
  line.flushSome();
  expect(written).toHaveLength(64);
  join('late');
  line.flushAll();
  expect([written, line.isEmpty]).toEqual([[...names, 'late'], true]);
});

test('a very long line moves faster', () => {
  const { line, written } = lineOf(32_000);
  line.flushSome();
  expect(written).toHaveLength(1000);
});
