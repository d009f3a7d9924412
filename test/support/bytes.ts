import fc from 'fast-check';

/** Bytes from hex, which may be spaced for reading. */
export const hex = (text: string) => Buffer.from(text.replace(/\s/g, ''), 'hex');

/** Chunk lengths for `chunked`. */
export const chunkings = fc.array(fc.integer({ min: 1, max: 64 }), { minLength: 1, maxLength: 8 });

/** The bytes cut into chunks of these lengths, over and over. */
export function chunked(bytes: Buffer, lengths: number[]) {
  const chunks: Buffer[] = [];
  for (let at = 0; at < bytes.length; at += chunks.at(-1).length) {
    chunks.push(Buffer.from(bytes.subarray(at, at + lengths[chunks.length % lengths.length])));
  }
  return chunks;
}
