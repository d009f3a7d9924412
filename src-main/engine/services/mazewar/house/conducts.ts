import type { MazewarSettings } from '../settings.ts';
import { cafeConduct } from './cafe.ts';
import { cloakingConduct } from './cloaking.ts';
import type { Conduct } from './conduct.ts';
import { hitMatrixConduct } from './hit-matrix.ts';
import { mwConduct } from './mw.ts';
import { opCodeConduct } from './op-code.ts';
import { tagRequestConduct } from './tag-request.ts';
import { versionZeroConduct } from './version-zero.ts';

export type DialectName = keyof MazewarSettings['ports'];

export const CONDUCTS: Record<DialectName, Conduct> = {
  cafe: cafeConduct,
  hitMatrix: hitMatrixConduct,
  tagRequest: tagRequestConduct,
  cloaking: cloakingConduct,
  versionZero: versionZeroConduct,
  mw: mwConduct,
  opCode: opCodeConduct,
};
