/** Something in sight. Sizes are guessed, as a player has to. */
export interface Sighting {
  kind: 'enemy' | 'shot' | 'pickup';
  x: number;
  y: number;
  vx: number;
  vy: number;
}

const MOVES = [0, -1, 1].flatMap((y) => [0, -1, 1].map((x) => ({ x, y })));

/** A decent player: it looks a second ahead, dodges, lines up on the nearest enemy and fetches pickups. */
export function steer(own: { x: number; y: number }, sightings: Sighting[], { speed, width, height }) {
  const ahead = sightings
    .filter(({ kind, x }) => kind !== 'shot' && x > own.x - 30)
    .sort((a, b) => a.x - b.x);
  const goal =
    ahead.find(({ kind, x }) => kind === 'pickup' && x < own.x + 600) ??
    ahead.find(({ kind }) => kind === 'enemy');
  const lead = goal?.kind === 'enemy' ? Math.min((goal.x - own.x) / 900, 1) : 0;
  const goalY = goal ? goal.y + goal.vy * lead : 540;

  function cost(move) {
    const pace = speed / Math.max(Math.hypot(move.x, move.y), 1);
    const at = (seconds) => ({
      x: Math.min(Math.max(own.x + move.x * pace * Math.min(seconds, 0.5), width / 2), 1900),
      y: Math.min(Math.max(own.y + move.y * pace * Math.min(seconds, 0.5), height / 2), 1080 - height / 2),
    });
    let total = Math.abs(at(0.1).y - goalY) + Math.abs(at(0.1).x - 350) / 4;
    for (const { kind, x, y, vx, vy } of sightings) {
      const reach = { enemy: 75, shot: 25, pickup: -Infinity }[kind];
      for (let seconds = 0.05; seconds < 1; seconds += 0.1) {
        const ship = at(seconds);
        const isHit =
          Math.abs(x + vx * seconds - ship.x) < reach + width / 2 &&
          Math.abs(y + vy * seconds - ship.y) < reach + height / 2;
        if (isHit) total += 1000 / seconds;
      }
    }
    return total;
  }
  return MOVES.map((move) => ({ ...move, cost: cost(move) })).sort((a, b) => a.cost - b.cost)[0];
}

/** The bits that RTGP and RT agree on, with the trigger held. */
export const maskOf = ({ x, y }) =>
  (y < 0 ? 1 : 0) | (y > 0 ? 2 : 0) | (x < 0 ? 4 : 0) | (x > 0 ? 8 : 0) | 16;
