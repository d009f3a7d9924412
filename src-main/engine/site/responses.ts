import type { OutgoingHttpHeaders, ServerResponse } from 'node:http';
import { findFile, sendFile } from '../net/web/static-files.ts';

export async function sendFrom(
  folder: string,
  path: string,
  response: ServerResponse,
  headers?: OutgoingHttpHeaders,
): Promise<void> {
  const file = await findFile(folder, path);
  if (file) sendFile(response.req, response, file, headers);
  else sendNotFound(response);
}

export function sendNotFound(response: ServerResponse): void {
  sendText(response, 404, 'There is nothing at this address.');
}

export function sendJson(response: ServerResponse, value: unknown, headers?: OutgoingHttpHeaders): void {
  sendText(response, 200, JSON.stringify(value), { 'content-type': 'application/json', ...headers });
}

export function sendText(
  response: ServerResponse,
  status: number,
  text: string,
  headers?: OutgoingHttpHeaders,
): void {
  response.writeHead(status, {
    'content-type': 'text/plain; charset=utf-8',
    'x-content-type-options': 'nosniff',
    'cache-control': 'no-store',
    ...headers,
  });
  response.end(`${text}\n`);
}
