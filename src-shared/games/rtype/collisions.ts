import { BREEDS } from './breeds.ts';
import type { Removal } from './events.ts';
import type { Field } from './field.ts';
import type { Rules } from './rules.ts';
import type { Power, Ship } from './ship.ts';
import { touches, type Point } from './space.ts';
import type { Enemy, Pickup } from './things.ts';

const CRASH_DAMAGE = 35;
const DOWNTIME_SECONDS = 1.5;
const PICKUP_DRIFT = { vx: -160, vy: 0 };
const PICKUP_POINTS = 50;

/** Settles everything that touches something else. */
export function collide(field: Field, { hasCrossfire }: Rules): void {
  const ships = field.all('ship');
  const enemies = field.all('enemy');
  const playersTargets = hasCrossfire ? [...enemies, ...ships] : enemies;

  for (const shot of field.all('shot')) {
    const { shooter } = shot;
    const targets = shooter.kind === 'ship' ? playersTargets : ships;
    const victim = targets.find((target) => touches(shot, target) && target !== shooter && field.has(target));
    if (!victim) continue;
    field.remove(shot, blameOn(shooter));
    if (victim.kind === 'ship') hurtShip(field, victim, shooter, shot.damage);
    else if (shooter.kind === 'ship') hurtEnemy(field, victim, shooter, shot.damage);
  }

  for (const ship of ships) {
    const rammed = enemies.find((enemy) => touches(ship, enemy) && field.has(enemy));
    if (rammed && field.has(ship)) {
      if (rammed.breed !== 'boss') field.remove(rammed, 'hit-by-player');
      hurtShip(field, ship, rammed, CRASH_DAMAGE);
    }
    if (!field.has(ship)) continue;
    for (const pickup of field.all('pickup')) if (touches(ship, pickup)) collect(field, ship, pickup);
  }
}

function blameOn(attacker: Ship | Enemy): Removal {
  return attacker.kind === 'ship' ? 'hit-by-player' : 'hit-by-enemy';
}

function hurtShip(field: Field, ship: Ship, attacker: Ship | Enemy, damage: number): void {
  if (!ship.isVulnerable) return;
  ship.suffer(damage);
  field.emit({ type: 'hurt', victim: ship, attacker, damage });
  if (ship.health > 0) return;
  ship.downtime = DOWNTIME_SECONDS;
  field.emit({ type: 'died', ship, killer: attacker });
  field.remove(ship, blameOn(attacker));
}

function hurtEnemy(field: Field, enemy: Enemy, attacker: Ship, damage: number): void {
  enemy.health = Math.max(enemy.health - damage, 0);
  field.emit({ type: 'hurt', victim: enemy, attacker, damage });
  if (enemy.health > 0) return;
  field.remove(enemy, 'hit-by-player');
  field.award(attacker, BREEDS[enemy.breed].points, enemy.breed === 'boss' ? 'boss' : 'enemy');
  if (enemy.drop) drop(field, enemy.drop, attacker.model.seesPickups ? enemy : attacker);
}

function drop(field: Field, power: Power, { x, y }: Point): void {
  field.add({ kind: 'pickup', id: field.newId(), power, x, y, ...field.boxes.pickup, ...PICKUP_DRIFT });
}

function collect(field: Field, ship: Ship, pickup: Pickup): void {
  const { power } = pickup;
  field.emit({ type: 'collected', ship, pickup, seconds: power === 'repair' ? 0 : ship.gain(power) });
  if (power === 'repair') repair(field, ship);
  field.remove(pickup, 'taken-away');
  field.award(ship, PICKUP_POINTS, 'pickup');
}

export function repair(field: Field, ship: Ship): void {
  ship.repair();
  field.emit({ type: 'repaired', ship });
}
