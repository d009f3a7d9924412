import { PLAYERS_TO_WIN, TOP_LEVEL } from '#shared/games/zappy/levels.ts';
import type { Panorama } from '#shared/games/zappy/panorama.ts';
import type { Hud } from '#party/play/hud.svelte.ts';
import type { Player } from '#party/play/types.ts';
import { teamColor } from './art.ts';

export interface Standing extends Player {
  /** Of its best player. */
  readonly level: number;
  /** From 0 to 1, which is a win. */
  readonly progress: number;
  readonly isInRitual: boolean;
}

export function standingsOf({ teams, creatures }: Panorama): Standing[] {
  return teams.map((name, team) => {
    const members = creatures.filter((creature) => creature.team === team);
    const best = members
      .map(({ level }) => level)
      .sort((a, b) => b - a)
      .slice(0, PLAYERS_TO_WIN);
    const [level = 0] = best;
    return {
      name,
      color: teamColor(team),
      score: level > 0 ? `Level ${level}` : 'No bots',
      level,
      progress: best.reduce((sum, each) => sum + each, 0) / (PLAYERS_TO_WIN * TOP_LEVEL),
      isInRitual: members.some(({ isInRitual }) => isInRitual),
    };
  });
}

export function tellStatus(hud: Hud, { winner, isExhibition }: Panorama): void {
  hud.status = winner
    ? `${winner} wins!`
    : isExhibition
      ? 'The house bots are playing'
      : 'Live: your friends’ bots';
}
