import type { Scenario } from '#test/support/stage.ts';
import { churn } from './churn.ts';
import { cutLink } from './cut-link.ts';
import { descriptors } from './descriptors.ts';
import { fullDisk, killedSaves, readOnlyDisk } from './disk.ts';
import { floodingGroup, requestFloods } from './floods.ts';
import { fuzz } from './fuzz.ts';
import { guests } from './guests.ts';
import { handshakes } from './handshakes.ts';
import { oneBytePieces } from './one-byte-pieces.ts';
import { slowReaders, stalledMember } from './readers.ts';
import { stalledMessages } from './stalled-messages.ts';
import { clockJump, sleep } from './time.ts';

export const SCENARIOS: readonly Scenario[] = [
  stalledMember,
  slowReaders,
  ...stalledMessages,
  ...requestFloods,
  oneBytePieces,
  handshakes,
  cutLink,
  floodingGroup,
  descriptors,
  sleep,
  clockJump,
  fullDisk,
  readOnlyDisk,
  killedSaves,
  churn,
  guests,
  fuzz,
];
