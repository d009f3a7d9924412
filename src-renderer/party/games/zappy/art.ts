// Trantor's things, each drawn around a point in units of one tile.
import { moved, type Point } from '#shared/games/zappy/geometry.ts';
import { TOP_LEVEL } from '#shared/games/zappy/levels.ts';
import type { Counts, Creature } from '#shared/games/zappy/panorama.ts';
import { circle, disc, glow, label, scatter } from '#party/play/paint.ts';
import type { Pen } from '#party/play/types.ts';

/** Food first, then the stones. */
export const RESOURCE_COLORS = ['#ff7a59', '#c9d6e8', '#6cf58c', '#ff9445', '#5f93ff', '#b79bff', '#ff7df0'];
const TEAM_COLORS = ['#ff5fa2', '#3de0ff', '#ffd93d', '#6cf58c', '#b79bff', '#ff9445', '#f4f4ff', '#5f93ff'];
const INK = '#1b1830';
const GEM = new Path2D('m0-.14.1.1-.1.17-.1-.17z');
const FACET = new Path2D('m0-.14.1.1-.1.17z');
const LEAF = new Path2D('M0-.06c0-.08.05-.1.11-.1 0 .07-.05.1-.11.1z');
const TUFT = new Path2D('M-.06 0-.1-.08M0 0v-.11M.06 0 .1-.08');
const BODY = new Path2D('M-.35 .1c0-.6.7-.6.7 0 0 .32-.7.32-.7 0z');
const CROWN = new Path2D('M-.2-.3v-.22l.1.1.1-.15.1.15.1-.1v.22z');

export function teamColor(team: number): string {
  return TEAM_COLORS[team % TEAM_COLORS.length] ?? '#fff';
}

function oval(pen: Pen, x: number, y: number, across: number, down: number, color: string): void {
  pen.fillStyle = color;
  pen.beginPath();
  pen.ellipse(x, y, across, down, 0, 0, 2 * Math.PI);
  pen.fill();
}

/** The ground, and one of each thing that lies on it. */
export function drawTile(pen: Pen, { x, y }: Point, stock: Counts): void {
  pen.fillStyle = (x + y) % 2 ? '#173a42' : '#1a4048';
  pen.fillRect(x, y, 1, 1);
  pen.save();
  pen.translate(x + 0.3 + 0.4 * scatter(x, y), y + 0.4 + 0.4 * scatter(y, x));
  pen.strokeStyle = '#2b6262';
  pen.lineWidth = 0.03;
  if (scatter(x + y, x) < 0.4) pen.stroke(TUFT);
  pen.restore();
  RESOURCE_COLORS.forEach((color, kind) => {
    const count = stock[kind] ?? 0;
    if (count === 0) return;
    const angle = 2 * Math.PI * (kind / RESOURCE_COLORS.length + scatter(x, y));
    const size = 1.2 + 0.08 * Math.min(count - 1, 3);
    pen.save();
    pen.translate(x + 0.5 + 0.25 * Math.cos(angle), y + 0.5 + 0.25 * Math.sin(angle));
    pen.scale(size, size);
    oval(pen, 0, 0.12, 0.1, 0.035, '#0004');
    pen.fillStyle = color;
    pen.fill(kind === 0 ? circle(0, 0.02, 0.09) : GEM);
    pen.fillStyle = kind === 0 ? '#6cf58c' : '#fff6';
    pen.fill(kind === 0 ? LEAF : FACET);
    pen.restore();
  });
}

export function drawEgg(pen: Pen, { x, y }: Point): void {
  oval(pen, x, y + 0.2, 0.16, 0.05, '#0005');
  oval(pen, x, y, 0.16, 0.21, '#fff3d9');
  disc(pen, x - 0.05, y - 0.06, 0.04, '#e0b987');
  disc(pen, x + 0.06, y + 0.07, 0.05, '#e0b987');
}

export function drawRitual(pen: Pen, { x, y }: Point, color: string, now: number): void {
  glow(pen, x, y, 1.9 + 0.2 * Math.sin(now / 220), color);
  pen.strokeStyle = color;
  pen.lineWidth = 0.05;
  pen.stroke(circle(x, y, 1.05));
  for (let mote = 0; mote < 12; mote++) {
    const angle = now / 900 + (mote * Math.PI) / 6;
    disc(pen, x + 1.22 * Math.cos(angle), y + 1.22 * Math.sin(angle), mote % 2 ? 0.035 : 0.06, '#fff');
  }
}

interface Pose {
  /** From 0 to 1. */
  readonly hop: number;
  /** Above 1 where it would be too small to find. */
  readonly bulk: number;
}

/** It grows with its level, looks where it is facing, and wears a crown at the top. */
export function drawCreature(
  pen: Pen,
  at: Point,
  creature: Creature,
  { hop, bulk }: Pose,
  now: number,
): void {
  const { team, level, facing, number } = creature;
  const color = teamColor(team);
  const size = bulk * (0.9 + 0.04 * level);
  const gaze = moved({ x: 0, y: 0 }, facing, 1);
  const breath = 0.03 * Math.sin(now / 300 + number);
  const isBlinking = (now + number * 770) % 4000 < 120;
  oval(pen, at.x, at.y + 0.33 * size, 0.32 * size, 0.09, '#0006');
  pen.save();
  pen.translate(at.x, at.y - 0.22 * hop);
  pen.scale(size * (1 + breath), size * (1 - breath));
  pen.fillStyle = '#ffe9a3';
  if (level === TOP_LEVEL) pen.fill(CROWN);
  else {
    oval(pen, 0, -0.4, 0.02, 0.1, color);
    disc(pen, 0, -0.5, 0.06, '#fff');
  }
  pen.fillStyle = color;
  pen.strokeStyle = INK;
  pen.lineWidth = 0.06;
  pen.stroke(BODY);
  pen.fill(BODY);
  for (const side of [-0.12, 0.12]) {
    const [x, y] = [side + 0.07 * gaze.x, -0.08 + 0.05 * gaze.y];
    oval(pen, x, y, 0.1, isBlinking ? 0.02 : 0.12, isBlinking ? INK : '#fff');
    if (!isBlinking) disc(pen, x + 0.04 * gaze.x, y + 0.05 * gaze.y, 0.055, INK);
  }
  pen.restore();
}

export function drawCall(pen: Pen, { x, y }: Point, text: string, age: number): void {
  pen.globalAlpha = 1 - age;
  pen.strokeStyle = '#fff';
  pen.lineWidth = 0.04;
  pen.stroke(circle(x, y, 0.5 + 1.5 * age));
  pen.globalAlpha = Math.min(4 * (1 - age), 1);
  label(pen, text, { x, y: y - 0.9 - 0.3 * age }, 0.4);
  pen.globalAlpha = 1;
}
