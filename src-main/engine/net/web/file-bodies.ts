// Between HTTP bodies and files, without garbage. Piped streams leave every chunk to the collector, whose full
// collections then hold up every game a dozen times a second.
import { open } from 'node:fs/promises';
import type { ServerResponse } from 'node:http';
import { Recycler } from '../stream/recycler.ts';

const CHUNK_BYTES = 64 * 1024;

/** Both ends are included, as in HTTP. */
export interface ByteRange {
  readonly start: number;
  readonly end: number;
}

export async function saveBody(body: AsyncIterable<Buffer>, path: string): Promise<void> {
  const recycler = new Recycler();
  const file = await open(path, 'w');
  try {
    for await (const chunk of body) {
      await file.appendFile(chunk);
      recycler.adopt(chunk);
      recycler.freeUnheld();
    }
  } finally {
    await file.close();
  }
}

export async function sendBody(response: ServerResponse, path: string, range: ByteRange): Promise<void> {
  const file = await open(path);
  try {
    const chunk = Buffer.allocUnsafe(Math.min(CHUNK_BYTES, range.end + 1 - range.start));
    for (let at = range.start; at <= range.end && !response.destroyed;) {
      const { bytesRead } = await file.read(chunk, 0, Math.min(chunk.length, range.end + 1 - at), at);
      if (bytesRead === 0) throw new Error('The file has become shorter.');
      await written(response, chunk.subarray(0, bytesRead));
      at += bytesRead;
    }
    response.end();
  } finally {
    await file.close();
  }
}

/** Node never calls back a write to a socket that is already closing. */
function written(response: ServerResponse, bytes: Buffer): Promise<void> {
  return new Promise((resolve) => {
    const done = (): void => {
      response.off('close', done);
      resolve();
    };
    response.on('close', done).write(bytes, done);
  });
}
