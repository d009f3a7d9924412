// Each thing is drawn about the pen's origin.
import type { Power } from '#shared/games/rtype/ship.ts';
import type { Breed } from '#shared/games/rtype/things.ts';
import type { Look, PilotView } from '#shared/games/rtype/view.ts';
import { colorOf, disc, glow } from '#party/play/paint.ts';
import type { Pen } from '#party/play/types.ts';
import { ENEMIES, POWERS, SHIP, type Shape } from './shapes.ts';
import type { Sprite } from './sprite.ts';

const FLASH_MS = 70;
const paths = new Map<string, Path2D>();

export const isBreed = (look: Look): look is Breed => look in ENEMIES;
export const isPower = (look: Look): look is Power => look in POWERS;

function pathOf(text: string): Path2D {
  const path = paths.get(text) ?? new Path2D(text);
  paths.set(text, path);
  return path;
}

function drawShape(pen: Pen, shape: Shape, ownColor: string, isFlashing = false): void {
  for (const [text, color = ownColor] of shape) {
    const path = pathOf(text);
    pen.fillStyle = isFlashing ? '#fff' : color;
    pen.fill(path);
    pen.scale(1, -1);
    pen.fill(path);
    pen.fillStyle = '#14083a38';
    pen.fill(path);
    pen.scale(1, -1);
  }
}

function ring(pen: Pen, radius: number, width: number, color: string, part = 1): void {
  pen.strokeStyle = color;
  pen.lineWidth = width;
  pen.beginPath();
  pen.arc(0, 0, radius, -Math.PI * part, Math.PI * part);
  pen.stroke();
}

export function drawShip(pen: Pen, ship: Sprite, pilot: PilotView, isMine: boolean, now: number): void {
  const color = colorOf(pilot.slot);
  const isShielded = pilot.powers.includes('shield');
  if (isMine && pilot.isPlaying) ring(pen, 70, 5, color + (pilot.charge < 1 ? '50' : 'b0'), pilot.charge);
  if (isShielded) {
    disc(pen, 0, 0, 80, '#5fc8ff30');
    ring(pen, 80 + 3 * Math.sin(now / 90), 5, '#bfe9ff');
  } else if (pilot.isPlaying && !pilot.isVulnerable) {
    pen.globalAlpha = 0.65 + 0.3 * Math.sin(now / 60);
  }
  const flame = (pilot.powers.includes('speed') ? 80 : 44) + ship.vx / 24 + 7 * Math.sin(now / 23);
  glow(pen, -56, 0, 56, color);
  pen.fillStyle = '#fff3c4';
  pen.fill(new Path2D(`M-46-8L${-46 - flame} 0L-46 8z`));
  pen.rotate(ship.bank * 0.16);
  pen.scale(1, 1 - 0.2 * Math.abs(ship.bank));
  drawShape(pen, SHIP, color);
}

function drawEnemy(pen: Pen, enemy: Sprite, breed: Breed, now: number): void {
  const { color, shape } = ENEMIES[breed];
  const beat = Math.sin(now / (breed === 'boss' ? 300 : 130) + enemy.id);
  if (breed === 'rock') pen.rotate(now / 900 + enemy.id);
  else {
    glow(pen, 0, 0, breed === 'boss' ? 260 : 66, color);
    if (breed !== 'boss') pen.rotate(0.6 * Math.atan2(-enemy.vy, Math.abs(enemy.vx)));
    pen.scale(1, 1 + beat * (breed === 'weaver' ? 0.14 : 0.05));
  }
  drawShape(pen, shape, color, now - enemy.hurtAt < FLASH_MS);
}

function drawPickup(pen: Pen, power: Power, now: number, upright: number): void {
  const { color, icon } = POWERS[power];
  glow(pen, 0, 0, 84 + 10 * Math.sin(now / 150), color);
  disc(pen, 0, 0, 38, '#141033');
  ring(pen, 38, 6, color);
  pen.rotate(upright);
  pen.scale(2.1, 2.1);
  pen.translate(-12, -12);
  pen.lineWidth = 2.6;
  pen.stroke(pathOf(icon));
}

function drawShot(pen: Pen, { look, detail }: Sprite, now: number): void {
  if (look === 'basic-shot' || look === 'charged-shot') {
    const color = colorOf(detail);
    if (look === 'charged-shot') {
      glow(pen, 0, 0, 110, color);
      pen.scale(2, 3.4);
    }
    drawShape(
      pen,
      [
        ['M26 0Q24-11 8-10L-56 0z', `${color}c0`],
        ['M22 0Q20-5 8-5L-22 0z', '#fff'],
      ],
      color,
    );
    return;
  }
  glow(pen, 0, 0, 46, '#ff3b30');
  disc(pen, 0, 0, 17 + 2 * Math.sin(now / 50), '#ff4b3a');
  disc(pen, 0, 0, 10, '#fff2d6');
}

/** `upright` is the turn that stands an icon on its feet. */
export function drawThing(pen: Pen, sprite: Sprite, now: number, upright: number): void {
  if (isBreed(sprite.look)) drawEnemy(pen, sprite, sprite.look, now);
  else if (isPower(sprite.look)) drawPickup(pen, sprite.look, now, upright);
  else drawShot(pen, sprite, now);
}
