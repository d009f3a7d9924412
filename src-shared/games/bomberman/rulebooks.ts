/** Where the real client and its document disagree. Nothing on the wire tells the two kinds of client apart. */
export interface Rulebook {
  readonly firstPlayer: number;
  readonly firstTurn: number;
  /** Which of the actions that a player sends during a turn is played. */
  readonly actionThatCounts: 'last' | 'first-for-this-turn';
  readonly blastReach: number;
  readonly pillarsStopBlasts: boolean;
}

export const RULEBOOKS = {
  client: { firstPlayer: 0, firstTurn: 1, actionThatCounts: 'last', blastReach: 3, pillarsStopBlasts: true },
  document: {
    firstPlayer: 1,
    firstTurn: 0,
    actionThatCounts: 'first-for-this-turn',
    blastReach: 5,
    pillarsStopBlasts: false,
  },
} satisfies Record<string, Rulebook>;
