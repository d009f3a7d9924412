import type { Seat } from '#shared/games/graveyard/messages.ts';
import { BURIED, opponentOf, ownerOf, QUIET_MOVES } from '#shared/games/graveyard/rules.ts';
import type { GameView, Outcome } from '#shared/games/graveyard/view.ts';
import type { Player } from '#party/play/types.ts';
import { colourOf } from './art.ts';
import { creatureOf } from './creatures.ts';

const QUIET_WARNING = 12;

export const nameOf = (game: GameView, seat: Seat): string => game.players[seat - 1]?.name ?? '';

/** `me` is left out for a spectator, here and below. */
export function playersOf(game: GameView, me?: Seat): Player[] {
  return game.players.map(({ name, isAway }, index) => {
    const seat = index === 0 ? 1 : 2;
    const score = Array.from(game.fallen).filter((piece) => ownerOf(piece) !== seat).length;
    return { name, color: colourOf(game, seat), score, isMe: seat === me, isOut: isAway };
  });
}

export function statusOf(game: GameView, me?: Seat): string {
  const { outcome, turn, players } = game;
  if (outcome?.cause === 'closed') return 'The game has ended';
  if (outcome && !outcome.winner) return 'A draw';
  if (outcome?.winner) return outcome.winner === me ? 'You win!' : `${nameOf(game, outcome.winner)} wins`;
  if (turn === me) return 'Your turn';
  return players[turn - 1]?.isAway
    ? `Waiting for ${nameOf(game, turn)} to come back`
    : `${nameOf(game, turn)} to move`;
}

export function reasonOf(game: GameView, { cause, winner }: Outcome, me: Seat): string | undefined {
  const loser = winner === me ? nameOf(game, opponentOf(me)) : 'You';
  if (cause === 'no-move') return `${loser} had no move left.`;
  if (cause === 'left') return `${loser} left the game.`;
  return cause === 'quiet'
    ? `Nothing was raised or taken in ${QUIET_MOVES} moves, so captures decide.`
    : undefined;
}

/** The rule that matters most just now. */
export function adviceOf(game: GameView, me: Seat, chosen: number | undefined): string {
  const creature = chosen === undefined ? undefined : creatureOf(game.board[chosen]);
  if (creature) return `The ${creature.name} ${creature.power}.`;
  if (game.quietLeft !== undefined && game.quietLeft <= QUIET_WARNING)
    return `Moves left without a capture: ${game.quietLeft}. Then whoever has taken more wins.`;
  if (game.moves === 0)
    return me === 1
      ? 'Tap a grave. Whatever rises is your colour.'
      : `The first piece to rise is ${nameOf(game, 1)}’s.`;
  const side = `You are ${(game.creatorsColour === 'O') === (me === 1) ? 'orange' : 'purple'}.`;
  if (game.turn !== me) return `${side} Tap any piece to see what it takes.`;
  return `${side} Tap ${game.board.includes(BURIED) ? 'a grave to raise it, or ' : ''}a ringed piece to move it.`;
}
