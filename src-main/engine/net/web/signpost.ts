// For a browser that has come to the wrong port.

const PAGE_REQUEST = /^(?:GET|HEAD) \/\S* HTTP\/1\.[01]\r\n/;
const HOST_LINE = /^host: *(\S+)/im;
const HOST_AND_PORT = /^([\w.-]+|\[[\da-f:.]+\])(?::\d+)?$/i;
const [G, H] = Buffer.from('GH');
const LONGEST_HEAD_BYTES = 2048;

/** The head of a request for a page, if a connection's first bytes are one. No game's protocol starts so. */
export function pageRequestIn(chunk: Buffer): string | undefined {
  if (chunk[0] !== G && chunk[0] !== H) return undefined;
  const head = chunk.toString('latin1', 0, LONGEST_HEAD_BYTES);
  return PAGE_REQUEST.test(head) ? head : undefined;
}

/** The front page on another port of the computer that a Host header names. */
export function pageAt(
  host: string | undefined,
  port: number | undefined,
  scheme = 'http',
): string | undefined {
  const [, name] = HOST_AND_PORT.exec(host ?? '') ?? [];
  return name && port ? `${scheme}://${name}:${port}/` : undefined;
}

/** A whole HTTP response that leads from the request with this head to that port. */
export function signpost(head: string, port: number | undefined, scheme?: string): string {
  const page = pageAt(HOST_LINE.exec(head)?.[1], port, scheme);
  const text = page ? `The party is at ${page}\n` : 'This port is for a game, and has no page.\n';
  const status = page ? `302 Found\r\nLocation: ${page}` : '404 Not Found';
  return `HTTP/1.1 ${status}\r\nContent-Type: text/plain\r\nContent-Length: ${text.length}\r\nConnection: close\r\n\r\n${text}`;
}
