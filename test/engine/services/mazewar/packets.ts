import { CONDUCTS } from '#engine/services/mazewar/house/conducts.ts';

export const DIALECTS = Object.keys(CONDUCTS);

export const dialectOf = (name: string) => CONDUCTS[name].dialect;

const STATES = {
  cafe: { type: 'syncAck' },
  hitMatrix: { type: 'heartbeat', missile: { x: 0, y: 0 }, row: [-1, -1, -1, -1, -1, -1, -1, -1] },
  tagRequest: {
    type: 'state',
    facings: { rat: 'east', missile: 'none' },
    missile: { id: 0xffffffff, x: 0xffff, y: 0xffff },
  },
  cloaking: { type: 'state', isCloaked: false },
  versionZero: { type: 'state' },
  mw: { type: 'state', tagKey: 1 },
  opCode: { type: 'heartbeat', missile: { x: -1, y: -1, id: 0 } },
};

export const LEAVE_TYPES = {
  cafe: 'leave',
  hitMatrix: 'exit',
  cloaking: 'leave',
  versionZero: 'quit',
  mw: 'leave',
  opCode: 'leave',
};

/** Writes the packets of one rat, numbered in turn. Each is its state, but for the fields given. */
export function voiceOf(dialect: string, id: number) {
  let sequence = 0;
  const usual = {
    id,
    name: 'alice',
    x: 1,
    y: 1,
    facing: 'east',
    score: 0,
    flags: 0,
    acknowledged: 0,
    collisionToken: 0,
  };
  return (fields: Record<string, unknown> = {}): Buffer =>
    dialectOf(dialect).write({
      ...usual,
      ...STATES[dialect],
      sequence: ++sequence,
      baseScore: fields.score ?? 0,
      ...fields,
    });
}
