import type { Layout, Point, Tile } from './packets.ts';

const WIDTH = 17;
const HEIGHT = 15;
const SHARE_OF_BLOCKS = 0.6;

const CORNERS: readonly Point[] = [
  { x: 0, y: 0 },
  { x: WIDTH - 1, y: 0 },
  { x: 0, y: HEIGHT - 1 },
  { x: WIDTH - 1, y: HEIGHT - 1 },
];

export function randomLayout(players: number, random: { fraction(): number }): Layout {
  const tileAt = (x: number, y: number): Tile => {
    if (x % 2 === 1 && y % 2 === 1) return 'pillar';
    // Both neighbours of a corner: one for the first bomb, and one to shelter in.
    const isNearCorner = CORNERS.some((corner) => Math.abs(corner.x - x) + Math.abs(corner.y - y) <= 1);
    return !isNearCorner && random.fraction() < SHARE_OF_BLOCKS ? 'block' : 'free';
  };
  const tiles = Array.from({ length: WIDTH * HEIGHT }, (_, index) =>
    tileAt(index % WIDTH, Math.floor(index / WIDTH)),
  );
  return { width: WIDTH, height: HEIGHT, tiles, starts: CORNERS.slice(0, players) };
}
