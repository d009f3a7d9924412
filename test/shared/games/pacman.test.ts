import { expect, test } from 'vitest';
import { newBot } from '#shared/games/pacman/bot.ts';
import { newMaze, placeOf, START, stepsFrom, waysFrom } from '#shared/games/pacman/maze.ts';
import { readOpponent, writeOpponent } from '#shared/games/pacman/page-lines.ts';
import { Player } from '#shared/games/pacman/player.ts';
import { readLine } from '#shared/games/pacman/read-line.ts';
import { write } from '#shared/games/pacman/write-line.ts';

const seeded = (seed: number) => () => (seed = (seed * 48271) % 2147483647) / 2147483647;

function pairOf(make) {
  const mail: string[][] = [[], []];
  const players: Player[] = [0, 1].map((side) => make((line) => mail[1 - side].push(line), seeded(side + 7)));
  for (const player of players) player.start();
  function play(seconds: number) {
    for (let step = 0; step < seconds * 15; step++)
      for (const [side, player] of players.entries()) {
        for (const line of mail[side].splice(0)) player.hear(line);
        player.advance(1 / 15);
      }
  }
  return { players, play };
}

test.each([1, 2, 3, 4, 5])('maze %i is all within reach, has no dead end, and survives the wire', (seed) => {
  const cells = newMaze(seeded(seed));
  const open = [...cells.keys()].filter((index) => cells[index] !== '#');
  expect(stepsFrom(cells, [START]).size).toBe(open.length);
  expect(
    open.filter((index) => waysFrom(cells, placeOf(index)).length < 2).map((index) => cells[index]),
  ).toEqual(['T', 'T']);
  expect(readLine(write.maze(cells))).toEqual([{ type: 'maze', cells }]);
});

test('two bots raid each other, agree on both mazes and scores, and play again', () => {
  const { players, play } = pairOf(newBot);
  const [ann, bo] = players;
  const happenings = new Set();
  for (const player of players)
    player.onHappening = ({ type, isAway, points }) => happenings.add(`${type} ${isAway} ${points}`);
  play(95);
  expect([...happenings]).toEqual(
    expect.arrayContaining(['food false 10', 'food true 20', 'ghost false 200']),
  );
  const gist = ({ cells, score, lives, status }) => ({ cells, score, lives, status });
  expect([ann.mine, bo.mine].map(gist)).toEqual([bo.theirs, ann.theirs].map(gist));
  expect(ann.mine.status).toBe('game-over');

  for (const player of players) player.askForRematch();
  play(1);
  for (const board of [ann.mine, ann.theirs])
    expect(board).toMatchObject({ status: 'startup', score: 0, isAway: false });
});

test('one who never moves runs out of lives, which ends the round for both', () => {
  const { players, play } = pairOf((send, random) => new Player(send, random));
  play(92);
  expect(players.map(({ mine }) => mine.lives)).toContain(0);
  for (const player of players) expect([player.mine.isOver, player.secondsLeft > 5]).toEqual([true, true]);
});

test('a visitor is sent home when the maze is cleared', () => {
  const said: string[] = [];
  const ann = new Player((line) => said.push(line), seeded(1));
  ann.start();
  ann.advance(3);
  ann.hear(write.arrived({ x: 1, y: 14 }, 'right'));
  for (const index of ann.mine.cells.keys()) ann.hear(write.eat(placeOf(index), true));
  for (const seconds of [0.1, 2]) ann.advance(seconds);
  expect(said).toContain('PACMAN_GO_HOME');
  expect(ann.mine.cells).toContain('.');
});

test('any name fits on the line that announces an opponent', () => {
  expect(writeOpponent('Zoë & 🐟\n')).toMatch(/^[ -~]+$/);
  expect(readOpponent(writeOpponent('Zoë & 🐟\n'))).toBe('Zoë & 🐟\n');
});
