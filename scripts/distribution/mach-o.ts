// macOS grants access to the local network by the UUID in a program's executable (Apple's TN3179), and
// every app on one version of Electron comes with the same one.
import { createHash } from 'node:crypto';

const MAGIC_64 = 0xfeedfacf;
const COMMAND_COUNT_AT = 16;
const HEADER_BYTES = 32;
const UUID_COMMAND = 0x1b;
const COMMAND_HEAD_BYTES = 8;
const UUID_BYTES = 16;

/** A copy of the executable with a UUID of this app's own. It is the same in every release, so a grant can last. */
export function personaliseUuid(executable: Buffer, appId: string): Buffer {
  const copy = Buffer.from(executable);
  const at = findUuid(copy);
  // Builds for different processors must differ too.
  const processor = copy.subarray(4, 8);
  const uuid = createHash('sha256').update(appId).update(processor).digest().subarray(0, UUID_BYTES);
  // RFC 9562's marks of a custom UUID: version 8, variant 2.
  uuid.writeUInt8((uuid.readUInt8(6) & 0x0f) | 0x80, 6);
  uuid.writeUInt8((uuid.readUInt8(8) & 0x3f) | 0x80, 8);
  uuid.copy(copy, at);
  return copy;
}

function findUuid(executable: Buffer): number {
  if (executable.length < HEADER_BYTES || executable.readUInt32LE(0) !== MAGIC_64)
    throw new Error("Electron's executable is not a Mach-O file for one 64-bit processor.");
  let at = HEADER_BYTES;
  for (let left = executable.readUInt32LE(COMMAND_COUNT_AT); left > 0; left--) {
    if (at + COMMAND_HEAD_BYTES + UUID_BYTES > executable.length) break;
    if (executable.readUInt32LE(at) === UUID_COMMAND) return at + COMMAND_HEAD_BYTES;
    const size = executable.readUInt32LE(at + 4);
    if (size < COMMAND_HEAD_BYTES) break;
    at += size;
  }
  throw new Error("Electron's executable has no UUID.");
}
