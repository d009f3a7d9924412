import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { readFile, truncate } from 'node:fs/promises';
import { createServer, get } from 'node:http';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { saveBody, sendBody } from '#engine/net/web/file-bodies.ts';
import { tempFolder } from '#test/support/folders.ts';

const BYTES = randomBytes(1_000_000);

/** A server for one request, and a file for it to use. */
async function serve(handle) {
  const path = join(tempFolder({ file: BYTES }), 'file');
  const server = createServer().listen(0, '127.0.0.1');
  onTestFinished(() => server.close().closeAllConnections());
  await once(server, 'listening');
  const handled = once(server, 'request').then(([request, response]) => handle(request, response, path));
  return { url: `http://127.0.0.1:${server.address().port}`, path, handled };
}

test('a body is saved whole', async () => {
  const { url, path } = await serve((request, response, to) =>
    saveBody(request, to).then(() => response.end()),
  );
  const body = Buffer.from(BYTES).reverse();
  await fetch(url, { method: 'PUT', body });
  expect(body.equals(await readFile(path))).toBe(true);
});

test('a range of many chunks is sent whole', async () => {
  const { url } = await serve((_, response, path) => sendBody(response, path, { start: 7, end: 900_000 }));
  const body = await (await fetch(url)).arrayBuffer();
  expect(Buffer.from(body).equals(BYTES.subarray(7, 900_001))).toBe(true);
});

test('sending ends when the reader goes away', async () => {
  const size = 64 * 1024 * 1024;
  const { url, handled } = await serve(async (request, response, path) => {
    await truncate(path, size);
    await sendBody(response, path, { start: 0, end: size - 1 });
    return request.socket.bytesWritten;
  });
  get(url, (response) => response.destroy());
  expect(await handled).toBeLessThan(size);
});

test('sending fails if the file has become shorter', async () => {
  const { url, handled } = await serve((_, response, path) =>
    sendBody(response, path, { start: 0, end: BYTES.length }),
  );
  get(url, (response) => response.resume());
  await expect(handled).rejects.toThrow('shorter');
});
