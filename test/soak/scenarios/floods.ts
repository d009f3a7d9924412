import { connect, type Socket } from 'node:net';
import { GROUP_KEY } from '#shared/urp/protocol.ts';
import { MIB } from '#test/support/figures.ts';
import { spell } from '#test/support/urp-peer.ts';
import { flood } from '#test/support/flood.ts';
import { framed } from '#test/support/frames.ts';
import { Game } from '../game.ts';
import { Party } from '../party.ts';
import type { Door } from '#test/support/peer.ts';
import type { Scenario } from '#test/support/stage.ts';

const GET = spell('1.0', 'get', GROUP_KEY.flags);
const PING_BYTES = 125;
const BROWSER_CONNECTIONS = 6;
const FLOOD_SECONDS = 10;

const hostBehind = (door: Door) => async (party: Party) => {
  const [{ link }] = await party.group(door);
  link.pause();
  return [link.socket];
};

function browser({ served }: Party): Socket[] {
  return Array.from({ length: BROWSER_CONNECTIONS }, () => {
    const socket = connect(served.ports.webSocket, served.address);
    return socket.on('error', () => socket.destroy());
  });
}

const REQUESTS = [
  { name: 'tcp', what: 'URP requests over TCP', open: hostBehind('tcp'), bytes: GET },
  {
    name: 'websocket',
    what: 'URP requests over WebSocket',
    open: hostBehind('webSocket'),
    bytes: framed('binary', GET),
  },
  {
    name: 'pings',
    what: 'WebSocket pings',
    open: hostBehind('webSocket'),
    bytes: framed('ping', Buffer.alloc(PING_BYTES)),
  },
  {
    name: 'http',
    what: 'requests for a page',
    open: browser,
    bytes: Buffer.from('GET / HTTP/1.1\r\nHost: party\r\n\r\n'),
  },
];

export const requestFloods: Scenario[] = REQUESTS.map(({ name, what, open, bytes }) => ({
  name: `request-flood-${name}`,
  summary: `a user floods ${what} and never reads the replies`,
  mostSeconds: () => 90,
  async run(stage) {
    const party = await Party.start(stage);
    const game = await Game.start(stage, party);
    const sockets = await open(party);
    for (const socket of sockets) {
      stage.afterwards(() => socket.destroy());
      stage.meanwhile(flood(socket, bytes));
    }
    const seconds = await stage.until(() => sockets.every((socket) => socket.destroyed), 45);
    stage.atMost('until it was dropped', seconds, 45, 's');
    await stage.wait(3000);
    for (const { text } of party.served.log) stage.note(text);
    await game.checkPlayedOn();
    await party.checkPeakMemory(250);
  },
}));

export const floodingGroup: Scenario = {
  name: 'flooding-group',
  summary: 'eight members of one group send as fast as they can, beside a quiet group',
  mostSeconds: () => FLOOD_SECONDS + 45,
  async run(stage) {
    const party = await Party.start(stage);
    const game = await Game.start(stage, party);
    const flooders = await party.group('tcp', ...Array<Door>(7).fill('tcp'));
    for (const flooder of flooders) {
      // Parsing all of it would delay the quiet group here, and not in the relay.
      flooder.onBytes = () => undefined;
      stage.meanwhile(flood(flooder.link.socket, flooder.broadcastOf(Buffer.alloc(64))));
    }
    await stage.wait(FLOOD_SECONDS * 1000);
    await game.checkPlayedOn();
    stage.atLeast('the flood', (await party.metric('sent_bytes_total')) / MIB / FLOOD_SECONDS, 10, 'MiB/s');
    party.checkNoneDropped('flooders', flooders);
    await party.checkPeakMemory(250);
  },
};
