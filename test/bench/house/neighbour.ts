// A noisy neighbour, in a process of its own: `neighbour.ts KIND PORTS`. It prints a line once it is at work.
import { once } from 'node:events';
import { get, request } from 'node:http';
import { connect } from 'node:net';
import { getPriority, setPriority } from 'node:os';
import { createInterface } from 'node:readline';
import { json } from 'node:stream/consumers';
import { joinTable } from '#client/table.ts';
import { FILES_PATH, LOBBY_PATH, SECRET_HEADER } from '#shared/contract/lobby.ts';
import { LARGEST_FILE_BYTES } from '#shared/table/limits.ts';
import { MIB } from '#test/support/figures.ts';
import { flood } from '#test/support/flood.ts';
import { framed } from '#test/support/frames.ts';
import { Peer, type Door } from '#test/support/peer.ts';

const [kind = '', portsText = ''] = process.argv.slice(2);
const relay = { address: '127.0.0.1', ports: JSON.parse(portsText) };
const origin = `http://${relay.address}:${relay.ports.webSocket}`;
const ZAPPY_COMMANDS = ['Look', 'Forward', 'Take food', 'Right', 'Inventory', 'Take food', 'Broadcast hello'];

/** Eight in one group send 64 bytes as fast as they are taken. */
async function floodThrough(door: Door): Promise<void> {
  const peers = [await (await Peer.connect(relay, door)).make()];
  while (peers.length < 8) peers.push(await (await Peer.connect(relay, door)).join(peers[0].gid));
  for (const peer of peers) {
    peer.onBytes = () => undefined;
    const message = peer.broadcastOf(Buffer.alloc(64));
    void flood(peer.link.socket, door === 'tcp' ? message : framed('binary', message));
  }
}

/** Shares the largest file allowed, at a new table. */
async function share(): Promise<{ code: number; url: string }> {
  const secret = 'the secret of the uploader';
  const piece = Buffer.alloc(MIB);
  const { code } = await joinTable({ address: origin, game: 'Films', secret });
  const headers = { [SECRET_HEADER]: secret, 'content-length': LARGEST_FILE_BYTES };
  const put = request(`${origin}${FILES_PATH}${code}?name=film`, { method: 'PUT', headers });
  const answer = once(put, 'response');
  for (let sent = 0; sent < LARGEST_FILE_BYTES; sent += MIB) if (!put.write(piece)) await once(put, 'drain');
  const [response] = await answer;
  if (response.statusCode !== 200) throw new Error(`The upload got ${response.statusCode}.`);
  return { code, url: (await json(response)).url };
}

/** Each table is closed for it, to make room. */
async function upload(): Promise<void> {
  for (;;) console.log(`uploaded ${(await share()).code}`);
}

async function download(url: string): Promise<void> {
  for (;;) {
    const [response] = await once(get(origin + url), 'response');
    if (response.statusCode !== 200) throw new Error(`The download got ${response.statusCode}.`);
    await once(response.resume(), 'end');
  }
}

async function downloadTogether(): Promise<void> {
  const { url } = await share();
  for (let phone = 0; phone < 8; phone++) void download(url);
}

/** Each asks again as soon as it is answered. */
function zappyBot(team: string): void {
  const socket = connect(relay.ports.zappy, relay.address).on('error', () => socket.destroy());
  let step = 0;
  socket.write(`${team}\n`);
  createInterface(socket).on('line', (line) => {
    if (!line.startsWith('message')) socket.write(`${ZAPPY_COMMANDS[step++ % ZAPPY_COMMANDS.length]}\n`);
  });
}

/** Takes a seat at every table. */
async function sit(): Promise<void> {
  const { tables } = await (await fetch(origin + LOBBY_PATH)).json();
  for (const { gid } of tables) await joinTable({ address: origin, code: gid, name: 'Sleeper' });
}

// A real neighbour has a computer of its own, and takes no time from the host's.
setPriority(Math.min(getPriority() + 19, 19));
if (kind === 'sit') await sit();
else if (kind === 'upload') void upload();
else if (kind === 'download') await downloadTogether();
else if (kind === 'zappy') for (let bot = 0; bot < 200; bot++) zappyBot(`team${1 + (bot % 2)}`);
else await floodThrough(kind as Door);
console.log('at work');
