import { once } from 'node:events';
import { request } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { tempFolder } from '#test/support/folders.ts';
import { hostRelay } from '#test/support/relay.ts';

/** A party with these files in its games folder. */
export async function hostShelf(files: Record<string, string | Buffer>, values = {}) {
  const inGames = Object.entries(files).map(([path, content]) => [`games/${path}`, content]);
  const relay = await hostRelay(values, { data: tempFolder(Object.fromEntries(inGames)) });
  const port = relay.port('webSocket');
  /** Unlike `fetch`, this adds no header, follows no redirect and decompresses nothing. */
  async function get(path: string, headers = {}) {
    const [response] = await once(
      request({ host: '127.0.0.1', port, path, headers, agent: false }).end(),
      'response',
    );
    const bytes = await buffer(response);
    return { status: response.statusCode, headers: response.headers, bytes, body: bytes.toString() };
  }
  const lobby = async () => JSON.parse((await get('/party/lobby.json')).body);
  return { ...relay, origin: `http://127.0.0.1:${port}`, get, lobby };
}
