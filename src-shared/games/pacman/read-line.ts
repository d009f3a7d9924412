// Reads the design in lines of text. Where its prose and its grammar differ, both are read.
import { CELL, fromPixels, STATUSES, type Cell, type Report } from './reports.ts';

/** Numbered from 1. */
export const DIRECTIONS = ['left', 'right', 'up', 'down'] as const;
const { wall, empty, food, pill, tunnel } = CELL;
/** By letter, from a. */
const CELLS = [wall, wall, wall, wall, wall, wall, empty, food, pill, wall, tunnel, tunnel];

export function readLine(line: string): Report[] | undefined {
  const [type = '', ...words] = line.split(/[\s:,]+/);
  if (type === 'MAZE_UPDATE') return [{ type: 'maze', cells: cellsIn(line) }];
  const fields = fieldsIn(words);
  const value = (name: string, index = 0): number => fields.get(name)?.[index] ?? NaN;
  const [x, y] = [value('XPos'), value('YPos')];
  const pacman = {
    type: 'pacman',
    place: fromPixels(x, y),
    direction: DIRECTIONS[value('Direction') - 1],
  } as const;

  switch (type) {
    case 'PACMAN_ARRIVED':
      return [{ type: 'travel', isAway: true }, pacman];
    case 'FOREIGN_PACMAN_LEFT':
    case 'PACMAN_LEFT':
      return [{ type: 'travel', isAway: false }];
    case 'PACMAN_DIED':
      return [{ type: 'died' }, { type: 'life-lost' }];
    case 'PACMAN_GO_HOME':
      return [{ type: 'go-home' }];
    case 'PACMAN_UPDATE':
      return [pacman];
    case 'GHOST_UPDATE':
      return (fields.get('GhostNum') ?? []).map((number, index) => ({
        type: 'ghost',
        number: number - 1,
        place: fromPixels(value('XPos', index), value('YPos', index)),
      }));
    case 'GHOST_WAS_EATEN':
      return [{ type: 'ghost-eaten', number: value('GhostNum') - 1, isAway: value('Local') === 1 }];
    case 'EAT':
      return [{ type: 'eat', place: { x: x - 1, y: y - 1 }, isAway: value('Local') === 1 }];
    case 'SCORE':
    case 'SCORE_UPDATE':
      return [{ type: 'score', value: value('Score') }];
    case 'STATUS_UPDATE':
      return [{ type: 'status', status: STATUSES[value('StatusUpdate') - 1] }];
    default:
      return undefined;
  }
}

function cellsIn(line: string): (Cell | undefined)[] {
  return (line.match(/=[a-l]/g) ?? []).map((field) => CELLS[field.charCodeAt(1) - 'a'.charCodeAt(0)]);
}

/** All the numbers that follow each name, whether it is repeated for each or given once. */
function fieldsIn(words: readonly string[]): Map<string, number[]> {
  const fields = new Map<string, number[]>();
  let values: number[] = [];
  for (const word of words) {
    const equals = word.indexOf('=');
    if (equals >= 0) {
      const name = word.slice(0, equals).replace('Position', 'Pos');
      values = fields.get(name) ?? [];
      fields.set(name, values);
    }
    if (word.length > equals + 1) values.push(Number(word.slice(equals + 1)));
  }
  return fields;
}
