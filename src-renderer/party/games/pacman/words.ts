import type { MatchView, SideView } from '#shared/games/pacman/view.ts';
import { colorOf } from '#party/play/paint.ts';
import type { Player } from '#party/play/types.ts';

export function playersOf(match: MatchView, me?: number): Player[] {
  return match.map(({ name, score, lives }, side) => ({
    name,
    score,
    color: colorOf(side),
    note: `♥${lives}`,
    isMe: side === me,
  }));
}

/** Undefined in a tie. */
export function leaderOf([first, second]: MatchView): SideView | undefined {
  if (!first || !second || first.score === second.score) return undefined;
  return first.score > second.score ? first : second;
}

/** For spectators. */
export function statusOf(match: MatchView): string {
  const leader = leaderOf(match);
  if (match.some(({ status }) => status === 'game-over' || status === 'ready'))
    return leader ? `${leader.name} wins` : 'A draw';
  const raiders = match.filter(({ isAway }) => isAway).map(({ name }) => name);
  if (raiders.length === 0) return leader ? `${leader.name} leads` : '';
  return `${raiders.join(' and ')} ${raiders.length > 1 ? 'are' : 'is'} raiding`;
}
