import { CELLS, COLUMNS, fromPixels, ROWS, type Place, type Report } from '#shared/games/pacman/reports.ts';
import { FrameReader } from '#engine/kit/frame-reader.ts';
import { dataIn, itemsOf } from './pickle-data.ts';
import type { Format } from './format.ts';

const FRAMING = {
  headerBytes: 2,
  frameBytes: (header: Buffer) => 2 + header.readUInt16BE(),
  longestFrame: 2 + 0xffff,
};

/** The game's enums in order, each member with what it means to us. */
type Members<Meaning> = readonly (readonly [name: string, meaning?: Meaning])[];

const DIRECTIONS = [
  ['UP', 'up'],
  ['LEFT', 'left'],
  ['RIGHT', 'right'],
  ['DOWN', 'down'],
] as const;
const IS_FRIGHTENED = [['SCATTER'], ['CHASE'], ['FRIGHTEN', true], ['FRIGHTEN_TRAPPED', true]] as const;
const STATUSES = [
  ['STARTUP', 'startup'],
  ['CHASE', 'chase'],
  ['FRIGHTEN', 'frighten'],
  ['DYING'],
  ['GAME_OVER', 'game-over'],
  ['NEXT_LEVEL_WAIT', 'next-level'],
  ['READY_TO_RESTART', 'ready'],
] as const;

/** What the real game sends: a length, and a pickle of a name and a payload. */
export const pickles: Format = {
  name: 'Original game',
  decoder() {
    const frames = new FrameReader(FRAMING);
    return {
      *read(chunk) {
        for (const frame of frames.read(chunk)) {
          const report = frame === 'garbled' ? undefined : reportIn(dataIn(frame.subarray(2)));
          yield report ? [report] : 'garbled';
        }
      },
    };
  },
};

function reportIn(message: unknown): Report | undefined {
  const [name, payload] = itemsOf(message);
  const [first, second, , , fifth] = itemsOf(payload);
  switch (name) {
    case 'maze':
      return mazeIn(payload);
    case 'pacman':
      return { type: 'pacman', place: placeIn(first), direction: meaningOf(second, DIRECTIONS) };
    case 'ghost':
      return {
        type: 'ghost',
        number: numberIn(first),
        place: placeIn(second),
        isFrightened: meaningOf(fifth, IS_FRIGHTENED) ?? false,
      };
    case 'eat':
      return { type: 'eat', place: placeIn(first, (x, y) => ({ x, y })), isAway: second === true };
    case 'score':
    case 'lives':
      return { type: name, value: numberIn(first) };
    case 'status':
      return { type: 'status', status: meaningOf(first, STATUSES) };
    case 'newpacman':
    case 'pacmanleft':
      return { type: 'travel', isAway: name === 'newpacman' };
    case 'pacmandied':
      return { type: 'died' };
    case 'pacmanhome':
      return { type: 'go-home' };
    case 'ghosteaten':
      return { type: 'ghost-eaten' };
    default:
      return undefined;
  }
}

function mazeIn(attributes: unknown): Report {
  const rows = itemsOf(attributes instanceof Map ? attributes.get('walls') : undefined).slice(0, ROWS);
  const codes = rows.flatMap((row) => itemsOf(row).slice(0, COLUMNS));
  return { type: 'maze', cells: codes.map((code) => CELLS[numberIn(code)]) };
}

function placeIn(pair: unknown, convert = fromPixels): Place {
  const [x, y] = itemsOf(pair);
  return convert(numberIn(x), numberIn(y));
}

function numberIn(data: unknown): number {
  return typeof data === 'number' ? data : NaN;
}

/** Most versions of Python pickle a member of an enum by its number, and some by its name. */
function meaningOf<Meaning>(member: unknown, members: Members<Meaning>): Meaning | undefined {
  return members.find(([name], number) => member === number || member === name)?.[1];
}
