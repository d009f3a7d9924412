// When each command happens: one at a time for each player, in the order sent.
import type { Command } from '#shared/games/zappy/messages.ts';
import { perform } from './deeds.ts';
import { beginRitual, endRitual } from './rituals.ts';
import type { Player, Ritual } from './things.ts';
import type { World } from './world.ts';

const MOST_PENDING = 10;
const RITUAL_UNITS = 300;

const UNITS: Record<Command['type'], number> = {
  Forward: 7,
  Right: 7,
  Left: 7,
  Look: 7,
  Inventory: 1,
  Broadcast: 7,
  Connect_nbr: 0,
  Fork: 42,
  Eject: 7,
  Take: 7,
  Set: 7,
  Incantation: 0, // when it cannot begin
  unknown: 0,
};

export function order(world: World, player: Player, command: Command): void {
  if (player.pending.length === MOST_PENDING) return;
  player.pending.push(command);
  carryOn(world, player);
}

function carryOn(world: World, player: Player): void {
  for (let command; !player.work && !player.ritual && (command = player.pending[0]);)
    start(world, player, command);
}

function start(world: World, player: Player, command: Command): void {
  const { timeOwed } = player;
  player.timeOwed = undefined;
  const ritual = command.type === 'Incantation' ? beginRitual(world, player) : undefined;
  if (ritual) {
    hold(world, player, ritual);
  } else if (UNITS[command.type] === 0) {
    finish(world, player, command);
  } else {
    if (command.type === 'Fork' && timeOwed === undefined) world.report({ type: 'laying', player });
    player.work = world.timeline.after(timeOwed ?? UNITS[command.type], () => {
      player.work = undefined;
      finish(world, player, command);
      carryOn(world, player);
    });
  }
}

function finish(world: World, player: Player, command: Command): void {
  player.pending.shift();
  player.bot.tell(perform(world, player, command));
}

/** Freezes a ritual's players, in the middle of a command if need be, until it ends. */
function hold(world: World, caster: Player, ritual: Ritual): void {
  const { timeline } = world;
  for (const player of ritual.players) {
    if (!player.work) continue;
    player.timeOwed = Math.max(player.work.due - timeline.now, 0);
    player.work.cancel();
    player.work = undefined;
  }
  timeline.after(RITUAL_UNITS, () => {
    caster.pending.shift();
    endRitual(world, ritual);
    for (const player of ritual.players) carryOn(world, player);
  });
}
