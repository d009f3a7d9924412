import { CHARGE_SECONDS } from '#shared/games/rtype/ship.ts';
import { sightingOf, type PilotView, type View } from '#shared/games/rtype/view.ts';
import type { Lobby, Seat } from './lobby.ts';
import { nameOf } from './lobby-view.ts';

export function spectacleOf({ phase, game, rules, seats, secondsToStart }: Lobby): View {
  const things = game?.field.things ?? seats.map(({ ship }) => ship);
  return {
    phase,
    secondsToStart,
    level: {
      number: game?.level.number ?? 1,
      name: game?.level.name ?? '',
      isCleared: game?.isCleared ?? false,
    },
    levels: rules.levels,
    isEndless: rules.isEndless,
    pilots: seats.map(pilotOf),
    things: things.map(sightingOf),
  };
}

/** A game under way comes before any waiting room. */
export function busiestOf(lobbies: Iterable<Lobby>): View | undefined {
  const [busiest] = [...lobbies]
    .filter(({ seats }) => seats.length > 0)
    .sort((a, b) => Number(!a.game) - Number(!b.game) || b.seats.length - a.seats.length);
  return busiest && spectacleOf(busiest);
}

function pilotOf(seat: Seat): PilotView {
  const { ship, isReady, isPlaying } = seat;
  const { id, slot, score, lives, speed, isVulnerable, powers } = ship;
  const charge = Math.round(100 * (1 - ship.recharge / CHARGE_SECONDS)) / 100;
  return {
    id,
    slot,
    name: nameOf(seat),
    isReady,
    isPlaying,
    score,
    lives,
    speed,
    isVulnerable,
    powers,
    charge,
  };
}
