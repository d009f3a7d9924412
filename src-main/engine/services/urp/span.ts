/** A stretch of a chunk. It is cheaper to make than a subarray, and neighbours can be joined without a copy. */
export interface Span {
  readonly chunk: Buffer;
  readonly start: number;
  readonly end: number;
}

export function bytesOf({ chunk, start, end }: Span): Buffer {
  return end - start === chunk.length ? chunk : chunk.subarray(start, end);
}
