import { describe, expect, test } from 'vitest';
import { Ship } from '#shared/games/rtype/ship.ts';
import { Shooter } from '#shared/games/rtype/shooter.ts';
import { PSJM } from '#engine/services/rtype/psjm/adapter.ts';
import { documented } from '#engine/services/rtype/rt/documented.ts';
import { real } from '#engine/services/rtype/rt/real.ts';
import { RTGP } from '#engine/services/rtype/rtgp/adapter.ts';
import { seededRandom } from '#test/support/seeded-random.ts';
import { steer } from './autopilot.ts';

const STILL = { x: 0, y: 0, fire: false, special: false };

function gameOf({ style = documented.style, seed = 1, ...changes } = {}) {
  const rules = { difficulty: 'normal', levels: 3, isEndless: false, hasCrossfire: false, ...changes };
  const events = [];
  const game = new Shooter(
    rules,
    style.boxes,
    seededRandom(seed),
    (event) => event.type === 'ticked' || events.push(event),
  );
  const all = (type) => events.filter((event) => event.type === type);
  let ships = 0;

  function enter(controls = {}) {
    const ship = new Ship(ships + 1, ships++, style.ship);
    game.enter(
      ship,
      typeof controls === 'function' ? () => controls(ship) : () => ({ ...STILL, ...controls }),
    );
    return ship;
  }

  /** It makes up its mind five times a second. */
  function enterDecentPlayer() {
    let [ticks, move] = [0, STILL];
    return enter((ship) => {
      const isHostile = ({ kind, shooter }) => kind !== 'ship' && shooter?.kind !== 'ship';
      if (ticks++ % 12 === 0) move = steer(ship, game.field.things.filter(isHostile), style.ship);
      return { ...STILL, ...move, fire: true };
    });
  }

  function run(seconds: number, isDone = () => false) {
    for (let tick = 0; tick < seconds * 60 && events.at(-1)?.type !== 'ended' && !isDone(); tick++)
      game.step();
    return all('ended')[0];
  }

  function give(ship, power) {
    const { x, y } = ship;
    game.field.add({
      kind: 'pickup',
      id: game.field.newId(),
      power,
      x,
      y,
      vx: 0,
      vy: 0,
      width: 9,
      height: 9,
    });
    game.step();
  }

  const shots = () => all('spawned').flatMap(({ thing }) => (thing.shooter?.kind === 'ship' ? [thing] : []));
  return { game, all, enter, enterDecentPlayer, run, give, shots };
}

describe.each([
  ['RTGP', RTGP],
  ['real RT', real.style],
  ['documented RT', documented.style],
  ['PSJM', PSJM],
])('with the ship and boxes of %s', (_name, style) => {
  test('a decent player beats three bosses within three minutes', () => {
    const { all, enterDecentPlayer, run } = gameOf({ style });
    const ship = enterDecentPlayer();
    expect(run(180)).toMatchObject({ isVictory: true, score: ship.score });
    expect(all('scored').filter(({ merit }) => merit === 'boss')).toHaveLength(3);
    expect(all('scored').reduce((sum, { points }) => sum + points, 0)).toBe(ship.score);
    expect(new Set(all('spawned').flatMap(({ thing }) => thing.breed ?? [])).size).toBe(7);
    expect(all('collected').length).toBeGreaterThan(2);
  });

  test.each([1, 4])('%i idle players lose within three minutes', (count) => {
    const { enter, run } = gameOf({ style });
    const ships = Array.from({ length: count }, () => enter());
    expect(run(180)).toMatchObject({ isVictory: false, score: 0 });
    expect(ships.map(({ lives }) => lives)).toEqual(Array(count).fill(0));
  });
});

test('a ship flies at its speed, no faster on a diagonal, and stays in the field', () => {
  const { enter, run } = gameOf();
  const [straight, slanted, pinned] = [enter({ x: 1 }), enter({ x: 1, y: 1 }), enter({ x: -1 })];
  run(1);
  expect(straight.x).toBeCloseTo(400);
  expect(Math.hypot(slanted.x - 100, slanted.y - 450)).toBeCloseTo(300);
  expect(pinned).toMatchObject({ x: 25, vx: 0 });
});

test('guns fire at their rate, and the charged shot every two seconds', () => {
  const { enter, run, shots } = gameOf();
  enter({ fire: true });
  enter({ special: true });
  run(3);
  expect(shots().filter(({ weapon }) => weapon === 'basic')).toHaveLength(15);
  expect(shots().filter(({ weapon }) => weapon === 'charged')).toHaveLength(2);
});

test('power-ups quicken, strengthen and protect for eight seconds', () => {
  const { enter, run, give, shots } = gameOf();
  const ship = enter({ fire: true, y: 1 });
  for (const power of ['speed', 'rapid-fire', 'double-damage', 'shield']) give(ship, power);
  run(1);
  expect(ship.vy).toBeCloseTo(420);
  expect(shots()).toHaveLength(10);
  run(6);
  expect([shots().at(-1).damage, ship.isVulnerable]).toEqual([20, false]);
  run(1.5);
  expect([shots().at(-1).damage, ship.isVulnerable]).toEqual([10, true]);
});

test('a repair mends the hull, or else gives back a life', () => {
  const { enter, give } = gameOf();
  const ship = Object.assign(enter(), { health: 40, lives: 2 });
  give(ship, 'repair');
  expect(ship).toMatchObject({ health: 100, lives: 2 });
  give(ship, 'repair');
  give(ship, 'repair');
  expect(ship.lives).toBe(3);
});

test('a ship that is shot down launches again from the start, safe for a moment', () => {
  const { game, all, enter, run } = gameOf();
  const ship = enter({ y: 1 });
  run(120, () => all('died').length > 0);
  expect([game.field.has(ship), ship.lives]).toEqual([false, 2]);
  run(2, () => game.field.has(ship));
  expect(ship).toMatchObject({ x: 100, y: 300, health: 100, isVulnerable: false });
});

test.each([
  [true, 90],
  [false, 100],
])('with crossfire %s, a shot in the back leaves %i health', (hasCrossfire, health) => {
  const { all, enter, run } = gameOf({ hasCrossfire });
  const [, target] = [enter({ fire: true }), enter()];
  run(2.6);
  Object.assign(target, { x: 400, y: 300 });
  run(0.4);
  expect(target.health).toBe(health);
  expect(all('hurt').every(({ victim, attacker }) => victim !== attacker)).toBe(true);
});

test('a cleared level brings back a team-mate who was out of lives', () => {
  const { game, all, enter, enterDecentPlayer, run } = gameOf();
  enterDecentPlayer();
  const fallen = Object.assign(enter(), { lives: 0, health: 0 });
  game.field.remove(fallen, 'hit-by-enemy');
  run(90, () => all('level-started').length > 0);
  expect([game.field.has(fallen), fallen.lives]).toEqual([true, 1]);
});

test('an endless game goes past the last level, and holds a bounded number of things', () => {
  const { game, enterDecentPlayer, run } = gameOf({ isEndless: true, levels: 1, difficulty: 'hard' });
  enterDecentPlayer().isImmortal = true;
  let most = 0;
  const ending = run(400, () => (most = Math.max(most, game.field.things.length)) && game.level.number === 5);
  expect([ending, game.level.number]).toEqual([undefined, 5]);
  expect(most).toBeLessThan(200);
});

test('idle players last longer on easy than on hard', () => {
  const [easy, hard] = ['easy', 'hard'].map((difficulty) => {
    const { enter, run } = gameOf({ difficulty });
    enter();
    return run(300).seconds;
  });
  expect(easy).toBeGreaterThan(hard);
});
