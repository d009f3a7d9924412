import { expect, test } from 'vitest';
import { Board } from '#engine/services/graveyard/board.ts';
import { SQUARES } from '#shared/games/graveyard/rules.ts';

/** A board that starts with these pieces, the creator's in capitals and `?` face down. It is the creator's turn. */
function boardWith(start: string) {
  const letters = [...start.padEnd(32, '?')];
  const board = new Board({
    pieces: letters.join('').replaceAll('?', 'p').toUpperCase(),
    owners: letters.map((letter) => (/[A-Z]/.test(letter) ? 'O' : 'P')).join(''),
  });
  letters.forEach((letter, index) => {
    if (letter !== '?') board.play(board.turn, { from: SQUARES[index], to: SQUARES[index] });
  });
  if (board.turn === 2) board.play(2, { from: SQUARES[31], to: SQUARES[31] });
  return board;
}

test.each([
  ['a stronger piece takes a weaker', 'Vz', 1, true],
  ['a piece takes its equal', 'Gg', 1, true],
  ['a weaker piece cannot take a stronger', 'Sg', 1, false],
  ['a poltergeist takes a lich', 'Pl', 1, true],
  ['a lich cannot take a poltergeist', 'Lp', 1, false],
  ['a poltergeist cannot take a wraith', 'Pw', 1, false],
  ['a piece cannot take its own side', 'LV', 1, false],
  ['a piece that is face down is safe', 'V?', 1, false],
  ['a piece steps down a column', 'V???????z', 8, true],
  ['no piece steps diagonally', 'V????????z', 9, false],
  ['no piece steps two squares', 'V?z', 2, false],
  ['a wraith jumps one piece to take any rank', 'W?l', 2, true],
  ['a wraith jumps down a column', `W${'?'.repeat(15)}l`, 16, true],
  ['a wraith cannot step', 'Wp', 1, false],
  ['a wraith cannot jump two', 'W??p', 3, false],
])('%s', (_rule, start, target, isTaken) => {
  const board = boardWith(start);
  board.play(1, { from: SQUARES[0], to: SQUARES[target] });
  expect([board.capturesBy(1), board.turn]).toEqual(isTaken ? [1, 2] : [0, 1]);
});

test('nobody moves out of turn, or with the other side’s piece', () => {
  const board = boardWith('Zv');
  for (const seat of [1, 2]) board.play(seat, { from: SQUARES[1], to: SQUARES[0] });
  expect(board.lastStep).toEqual([1, 1]);
});
