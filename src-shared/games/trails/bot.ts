import { TURN_A_TICK, type Arena, type Bike } from './arena.ts';
import type { Turn } from './shapes.ts';

const SIGHT_TICKS = 32;
/** The chance of thinking on any one tick. Its lapses are what make a bot beatable. */
const ALERTNESS = 0.45;
const WHIM = 0.12;
const GREED_REACH = 170;
/** For how many ticks it thinks of turning, before going straight on. */
const BENDS = [6, 14, SIGHT_TICKS];

/** Steers as a fair player might: for the pickups, with a whim now and then, and away from trouble. */
export function steerBot(arena: Arena, bike: Bike, random: () => number): Turn {
  if (!arena.hasStarted) return 0;
  if (random() > ALERTNESS) return bike.turn;
  const wish = wishOf(arena, bike, random);
  const room = (turn: Turn): number => Math.max(...BENDS.map((bend) => ticksOfRoom(arena, bike, turn, bend)));
  const [first, second]: [Turn, Turn] = bike.turn < 0 ? [-1, 1] : [1, -1];
  return [0 as const, first, second].reduce<Turn>(
    (best, turn) => (room(turn) > room(best) ? turn : best),
    wish,
  );
}

function wishOf(arena: Arena, bike: Bike, random: () => number): Turn {
  const prize = arena.pickups.find(({ x, y }) => Math.hypot(x - bike.x, y - bike.y) < GREED_REACH);
  if (prize) {
    const side = Math.sin(Math.atan2(prize.y - bike.y, prize.x - bike.x) - bike.heading);
    if (Math.abs(side) < 0.25) return 0;
    return side < 0 ? -1 : 1;
  }
  if (random() < WHIM) return random() < 0.5 ? -1 : 1;
  return random() < 0.5 ? bike.turn : 0;
}

function ticksOfRoom(arena: Arena, bike: Bike, turn: Turn, bend: number): number {
  const speed = arena.speedOf(bike);
  let { x, y, heading } = bike;
  for (let tick = 0; tick < SIGHT_TICKS; tick++) {
    if (tick < bend) heading += turn * TURN_A_TICK;
    x += speed * Math.cos(heading);
    y += speed * Math.sin(heading);
    if (arena.blocks(bike, x, y, heading)) return tick;
  }
  return SIGHT_TICKS;
}
