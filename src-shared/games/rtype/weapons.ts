import { BREEDS } from './breeds.ts';
import type { Field } from './field.ts';
import { CHARGE_SECONDS, type Controls, type Ship } from './ship.ts';
import { TICK, type Point } from './space.ts';
import type { Enemy, Weapon } from './things.ts';

const DAMAGE: Record<Weapon, number> = { basic: 10, charged: 50, enemy: 20, heavy: 25, boss: 25 };
const ENEMY_SHOT_SPEED = 340;
/** Enemies hold their fire when closer than this, as nobody could dodge it. */
const POINT_BLANK = 260;

export function fireAsAsked(field: Field, ship: Ship, { fire, special }: Controls): void {
  if (special && ship.recharge === 0) {
    ship.recharge = CHARGE_SECONDS;
    shoot(field, ship, 'charged', 0);
  } else if (fire && ship.reload === 0) {
    ship.reload = ship.model.reloadSeconds / (ship.has('rapid-fire') ? 2 : 1);
    shoot(field, ship, 'basic', 0);
  }
}

export function fireIfReady(field: Field, enemy: Enemy, target: Point | undefined, menace: number): void {
  const { gun } = BREEDS[enemy.breed];
  enemy.reload -= TICK * menace;
  if (!gun || !target || enemy.reload > 0) return;
  // A boss spares nobody, or a ship could shelter beside it for ever.
  if (enemy.breed !== 'boss' && enemy.x - target.x < POINT_BLANK) return;
  enemy.reload = gun.reloadSeconds;
  const aim = Math.atan2(target.y - enemy.y, target.x - enemy.x);
  for (const spread of gun.fan) shoot(field, enemy, gun.weapon, aim + spread);
}

function shoot(field: Field, shooter: Ship | Enemy, weapon: Weapon, angle: number): void {
  const isPlayer = shooter.kind === 'ship';
  const speed = isPlayer ? shooter.model.shotSpeed : ENEMY_SHOT_SPEED;
  const damage = DAMAGE[weapon];
  field.add({
    kind: 'shot',
    id: field.newId(),
    weapon,
    shooter,
    damage: isPlayer && shooter.has('double-damage') ? damage * 2 : damage,
    ...field.boxes.shots[weapon],
    x: shooter.x + (isPlayer ? shooter.width / 2 : 0),
    y: shooter.y,
    vx: Math.cos(angle) * speed,
    vy: Math.sin(angle) * speed,
  });
}
