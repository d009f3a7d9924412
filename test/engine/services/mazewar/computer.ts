// Hosts Mazewar, or plays it, from within a namespace.
import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { Engine } from '#engine/engine.ts';
import { mazewar } from '#engine/services/mazewar/service.ts';
import { settingsSchema } from '#engine/settings-schema.ts';
import { withValues } from '#shared/contract/keys.ts';
import { ManualClock } from '#test/support/manual-clock.ts';
import { obey } from '#test/support/orders.ts';
import { seededRandom } from '#test/support/seeded-random.ts';

const GROUP = '224.1.1.1';
const clock = new ManualClock();
const log: string[] = [];
const sockets = new Map();
const heard: { from: string; bytes: string }[] = [];
let engine: Engine;

await obey({
  host(values) {
    engine = new Engine({
      services: [mazewar],
      settings: settingsSchema([mazewar]).parse(
        withValues({}, { 'services.mazewar.enabled': true, ...values }),
      ),
      folders: { data: tmpdir(), app: tmpdir() },
      clock,
      random: seededRandom(),
      activity: { record: (kind, text) => void (kind === 'problem' && log.push(text)) },
    });
    return engine.start();
  },
  advance: (milliseconds) => clock.advance(milliseconds),
  users: () => [...engine.users()],
  kick: (id) => engine.kick(id),
  stop: () => engine.stop(),
  problems: () => log,
  /** The kernel lists the groups joined as hex in host byte order. */
  hasJoined: () => /010101E0|E0010101/.test(readFileSync('/proc/net/igmp', 'utf8')),

  /** Opens a port as the real clients do, so it hears itself too. */
  async listen(port) {
    const socket = createSocket({ type: 'udp4', reuseAddr: true, recvBufferSize: 1 << 20 }).bind(port);
    await once(socket, 'listening');
    socket.addMembership(GROUP);
    socket.on('message', (bytes, from) =>
      heard.push({ from: `${from.address} ${from.port}`, bytes: bytes.toString('hex') }),
    );
    sockets.set(port, socket);
  },
  async send(port, datagrams, to = GROUP) {
    for (const bytes of datagrams)
      await new Promise((sent) => sockets.get(port).send(Buffer.from(bytes, 'hex'), port, to, sent));
  },
  heard: () => heard,
});
