import { decompressBlock } from 'lz4js';
import { readPacket, type ByteReader } from '#engine/kit/byte-reader.ts';

const MAGIC = 0x184d2204;
const FLAG = { versionMask: 0xc0, version: 0x40, blockChecksums: 0x10, contentSize: 0x08, dictionary: 0x01 };
const STORED = 2 ** 31;

/**
 * The content of an LZ4 frame, unless the frame is broken or would inflate past `mostBytes`.
 * The library believes the sizes in a frame, and would loop for seconds over a false one, so it is given only blocks.
 */
export function inflateFrame(frame: Buffer, mostBytes: number): Buffer | undefined {
  return readPacket(
    frame,
    (reader) => (reader.u32() === MAGIC ? readBlocks(reader, mostBytes) : undefined),
    'little',
  );
}

function readBlocks(reader: ByteReader, mostBytes: number): Buffer | undefined {
  const flags = reader.u8();
  if ((flags & FLAG.versionMask) !== FLAG.version || flags & FLAG.dictionary) return undefined;
  reader.skip(flags & FLAG.contentSize ? 10 : 2);

  const content = Buffer.alloc(mostBytes);
  let length = 0;
  for (let size = reader.u32(); size !== 0; size = reader.u32()) {
    const block = reader.bytes(size % STORED);
    const end = size >= STORED ? length + block.length : endOfBlock(block, length);
    if (end === undefined || end > mostBytes) return undefined;
    if (size >= STORED) block.copy(content, length);
    else decompressBlock(block, content, 0, block.length, length);
    length = end;
    if (flags & FLAG.blockChecksums) reader.skip(4);
  }
  return content.subarray(0, length);
}

/** How long the content will be after this block, found without inflating it; undefined if it is broken. */
function endOfBlock(block: Buffer, start: number): number | undefined {
  const measure = (reader: ByteReader): number | undefined => {
    for (let end = start; ;) {
      const token = reader.u8();
      end += reader.bytes(runLength(reader, token >> 4)).length;
      if (reader.remaining === 0) return end;
      const distance = reader.u16();
      if (distance === 0 || distance > end) return undefined;
      end += runLength(reader, token & 0x0f) + 4;
    }
  };
  return readPacket(block, measure, 'little');
}

function runLength(reader: ByteReader, nibble: number): number {
  let length = nibble;
  for (let more = nibble === 0x0f; more;) {
    const byte = reader.u8();
    length += byte;
    more = byte === 0xff;
  }
  return length;
}
