// Announces and looks for relays from within a namespace.
import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import mdns from 'multicast-dns';
import { Announcer } from '#host/discovery/announcer.ts';
import { findRelays } from '#host/discovery/finder.ts';
import { obey } from '#test/support/orders.ts';

const problems: string[] = [];
const announcers = [0, 1].map(() => new Announcer((sentence) => problems.push(sentence)));
const heard: unknown[] = [];
let listener;
let hog;

const orders = {
  announce: (party, which = 0) => announcers[which].update(party ?? undefined),
  close: () => announcers[0].close(),
  problems: () => problems,
  find: () => findRelays(2).catch((error) => error.message),
  listen: () => once((listener = mdns().on('response', ({ answers }) => heard.push(...answers))), 'ready'),
  heard: () => heard,
  ask: (query) => new Promise((sent) => listener.query(query, sent)),
  hogPort: () => once((hog = createSocket('udp4').bind(5353)), 'listening'),
  freePort: () => once(hog.close(), 'close'),
  async dig(name: string) {
    const asker = mdns({ socket: createSocket('udp4'), bind: false, multicast: false });
    const asking = setInterval(() => asker.query({ id: 77, questions: [{ name, type: 'PTR' }] }), 100);
    const [response] = await once(asker, 'response');
    clearInterval(asking);
    return response;
  },
  async babble(datagrams: string[]) {
    const socket = createSocket('udp4');
    for (const bytes of datagrams) {
      await new Promise((sent) => socket.send(Buffer.from(bytes, 'hex'), 5353, '224.0.0.251', sent));
    }
  },
};

await obey(orders);
