import {
  BRAND_FIELD_BYTES,
  OUTCOME,
  RELAY_PACKET,
  REVISION,
  ROLE,
  VERSION,
  type Outcome,
  type Role,
} from '../protocol.ts';
import { UrpError } from './errors.ts';

export type Reply =
  | { type: 'welcome'; revision: number; uid: number; brand: string }
  | { type: 'text'; from: number; bytes: Uint8Array<ArrayBuffer> }
  | { type: 'made'; outcome: Outcome; gid: number }
  | { type: 'joined' | 'left'; uid: number }
  | { type: 'role'; role: Role }
  | { type: 'value'; key: number; value: number };

/** A parser that yields whenever it is short of bytes. */
type Reading<Result> = Generator<undefined, Result>;

export function nameOf<Name extends string>(table: Record<Name, number>, code: number): Name | undefined {
  return (Object.keys(table) as Name[]).find((name) => table[name] === code);
}

/** Turns what a relay sends into replies, however it is cut up. It sets nothing aside for bytes yet to come. */
export class ReplyReader {
  #chunks: Uint8Array[] = [];
  #offset = 0;
  #available = 0;
  readonly #replies = this.#readAll();

  push(chunk: Uint8Array): void {
    this.#chunks.push(chunk);
    this.#available += chunk.length;
  }

  /** The next reply, if it has all arrived. Throws a `UrpError` at what is not URP 1. */
  next(): Reply | undefined {
    return this.#replies.next().value;
  }

  *#readAll(): Generator<Reply | undefined, undefined> {
    yield yield* this.#readWelcome();
    for (;;) yield yield* this.#readReply();
  }

  *#readWelcome(): Reading<Reply> {
    if ((yield* this.#number(1)) !== RELAY_PACKET.welcome) throw new UrpError('protocol-error');
    // Only these two fields are the same in every version, so they are judged before the rest is awaited.
    const version = yield* this.#number(2);
    const revision = yield* this.#number(2);
    if (version !== VERSION || revision < REVISION) {
      const versions = `URP ${version}.${revision}, and this client ${VERSION}.${REVISION}`;
      throw new UrpError('unsupported-version', `The relay speaks ${versions}.`);
    }
    const uid = yield* this.#number(4);
    const [brand = ''] = new TextDecoder().decode(yield* this.#bytes(BRAND_FIELD_BYTES)).split('\0');
    return { type: 'welcome', revision, uid, brand };
  }

  *#readReply(): Reading<Reply> {
    switch (yield* this.#number(1)) {
      case RELAY_PACKET.text: {
        const from = yield* this.#number(4);
        return { type: 'text', from, bytes: yield* this.#bytes(yield* this.#number(4)) };
      }
      case RELAY_PACKET.made: {
        const outcome = nameOf(OUTCOME, yield* this.#number(1)) ?? 'failed';
        return { type: 'made', outcome, gid: yield* this.#number(4) };
      }
      case RELAY_PACKET.joined:
        return { type: 'joined', uid: yield* this.#number(4) };
      case RELAY_PACKET.left:
        return { type: 'left', uid: yield* this.#number(4) };
      case RELAY_PACKET.value:
        return { type: 'value', key: yield* this.#number(4), value: yield* this.#number(4) };
      case RELAY_PACKET.role: {
        const role = nameOf(ROLE, yield* this.#number(1));
        if (role) return { type: 'role', role };
      }
    }
    throw new UrpError('protocol-error');
  }

  *#number(length: number): Reading<number> {
    return (yield* this.#bytes(length)).reduceRight((sum, byte) => sum * 256 + byte, 0);
  }

  *#bytes(length: number): Reading<Uint8Array<ArrayBuffer>> {
    while (this.#available < length) yield;
    const bytes = new Uint8Array(length);
    let filled = 0;
    let spent = 0;
    for (const chunk of this.#chunks) {
      const piece = chunk.subarray(this.#offset, this.#offset + length - filled);
      bytes.set(piece, filled);
      filled += piece.length;
      this.#offset += piece.length;
      if (this.#offset < chunk.length) break;
      this.#offset = 0;
      spent++;
    }
    if (spent > 0) this.#chunks = this.#chunks.slice(spent);
    this.#available -= length;
    return bytes;
  }
}
