// Picks the plain data out of a Python pickle. A pickle is a program, and this runs none of it: what it names is
// never looked up, a call stands for its last argument, and an object for its attributes.
import { readPacket, type ByteReader } from '#engine/kit/byte-reader.ts';

const STOP = 0x2e;

class Heap {
  readonly stack: unknown[] = [];
  readonly marks: number[] = [];
  readonly memo = new Map<number, unknown>();

  take(count: number): unknown[] {
    return this.stack.splice(-count);
  }

  takeMarked(): unknown[] {
    return this.stack.splice(this.marks.pop() ?? 0);
  }

  remember(key: number): void {
    this.memo.set(key, this.stack.at(-1));
  }

  append(items: unknown[]): void {
    const list = this.stack.at(-1);
    if (Array.isArray(list)) for (const item of items) list.push(item);
  }

  setItems(pairs: unknown[]): void {
    const dictionary = this.stack.at(-1);
    if (!(dictionary instanceof Map)) return;
    for (let at = 0; at < pairs.length; at += 2) dictionary.set(pairs[at], pairs[at + 1]);
  }
}

type Step<Result> = (bytes: ByteReader, heap: Heap) => Result;

/** The opcodes that make a value. These and the next are the ones that the game's messages use, in any Python 3. */
const VALUES: Partial<Record<number, Step<unknown>>> = {
  0x4e: () => null, // NONE
  0x88: () => true, // NEWTRUE
  0x89: () => false, // NEWFALSE
  0x4b: (bytes) => bytes.u8(), // BININT1
  0x4d: (bytes) => bytes.u16(), // BININT2
  0x4a: (bytes) => bytes.i32(), // BININT
  0x47: (bytes) => bytes.bytes(8).readDoubleBE(), // BINFLOAT
  0x8c: (bytes) => bytes.text(bytes.u8()), // SHORT_BINUNICODE
  0x58: (bytes) => bytes.text(bytes.u32()), // BINUNICODE
  0x5d: () => [], // EMPTY_LIST
  0x29: () => [], // EMPTY_TUPLE
  0x7d: () => new Map(), // EMPTY_DICT
  0x85: (_, heap) => heap.take(1), // TUPLE1
  0x86: (_, heap) => heap.take(2), // TUPLE2
  0x87: (_, heap) => heap.take(3), // TUPLE3
  0x74: (_, heap) => heap.takeMarked(), // TUPLE
  0x68: (bytes, heap) => heap.memo.get(bytes.u8()), // BINGET
  0x6a: (bytes, heap) => heap.memo.get(bytes.u32()), // LONG_BINGET
  0x63: skipName, // GLOBAL
  0x93: (_, heap) => void heap.take(2), // STACK_GLOBAL
  0x81: (_, heap) => void heap.take(2), // NEWOBJ
  0x52: (_, heap) => itemsOf(heap.take(2)[1]).at(-1), // REDUCE
  0x62: (_, heap) => heap.take(2)[1], // BUILD
};

const CHORES: Partial<Record<number, Step<void>>> = {
  0x80: (bytes) => bytes.skip(1), // PROTO
  0x95: (bytes) => bytes.skip(8), // FRAME
  0x28: (_, heap) => heap.marks.push(heap.stack.length), // MARK
  0x94: (_, heap) => heap.remember(heap.memo.size), // MEMOIZE
  0x71: (bytes, heap) => heap.remember(bytes.u8()), // BINPUT
  0x72: (bytes, heap) => heap.remember(bytes.u32()), // LONG_BINPUT
  0x61: (_, heap) => heap.append(heap.take(1)), // APPEND
  0x65: (_, heap) => heap.append(heap.takeMarked()), // APPENDS
  0x73: (_, heap) => heap.setItems(heap.take(2)), // SETITEM
  0x75: (_, heap) => heap.setItems(heap.takeMarked()), // SETITEMS
};

/** Lists and tuples become arrays, and dictionaries maps. They may contain themselves, so never walk them blindly. */
export function dataIn(pickle: Buffer): unknown {
  return readPacket(pickle, readData, 'little');
}

export function itemsOf(data: unknown): readonly unknown[] {
  return Array.isArray(data) ? data : [];
}

function readData(bytes: ByteReader): unknown {
  const heap = new Heap();
  for (let opcode = bytes.u8(); opcode !== STOP; opcode = bytes.u8()) {
    const [value, chore] = [VALUES[opcode], CHORES[opcode]];
    if (value) heap.stack.push(value(bytes, heap));
    else if (chore) chore(bytes, heap);
    else return undefined;
  }
  return heap.stack.pop();
}

/** A module and a name within it, each on a line. */
function skipName(bytes: ByteReader): void {
  for (let lines = 0; lines < 2;) if (bytes.u8() === 0x0a) lines++;
}
