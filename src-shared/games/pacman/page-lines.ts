// The two lines that pass between a page and the host alone.

const OPPONENT = 'OPPONENT: ';
const PRACTICE = ['PRACTICE ', 'BOT '] as const;

/** From the host, which the design leaves silent: somebody has come. */
export const writeOpponent = (name: string): string =>
  OPPONENT + new URLSearchParams({ Name: name }).toString();

/** Only the first counts, since what follows it is the opponent's own. */
export function readOpponent(line: string): string | undefined {
  return line.startsWith(OPPONENT)
    ? (new URLSearchParams(line.slice(OPPONENT.length)).get('Name') ?? '')
    : undefined;
}

/** To the host, for spectators and the standings: what a lone guest (0) and the bot (1) tell each other. */
export const writePractice = (side: 0 | 1, line: string): string => PRACTICE[side] + line;

export function readPractice(line: string): { side: 0 | 1; line: string } | undefined {
  const side = ([0, 1] as const).find((each) => line.startsWith(PRACTICE[each]));
  return side === undefined ? undefined : { side, line: line.slice(PRACTICE[side].length) };
}
