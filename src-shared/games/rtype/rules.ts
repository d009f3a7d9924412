export const DIFFICULTIES = ['easy', 'normal', 'hard'] as const;
type Difficulty = (typeof DIFFICULTIES)[number];

export interface Rules {
  readonly difficulty: Difficulty;
  /** How many levels must be cleared to win. */
  readonly levels: number;
  /** The levels go round, ever harder, until every ship is lost. */
  readonly isEndless: boolean;
  /** Players' shots hurt other players. */
  readonly hasCrossfire: boolean;
}

const BASE_MENACE: Record<Difficulty, number> = { easy: 0.6, normal: 1, hard: 1.5 };
const MENACE_PER_LEVEL = 0.1;
const MOST_MENACE = 4;

/** How fast enemies reload and how much a boss can take, where 1 is the first level at normal difficulty. */
export function menaceOf({ difficulty }: Rules, level: number): number {
  return Math.min(BASE_MENACE[difficulty] * (1 + (level - 1) * MENACE_PER_LEVEL), MOST_MENACE);
}
