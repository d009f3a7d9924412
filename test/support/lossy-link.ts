import { seededRandom } from './seeded-random.ts';
import { loopbackSocket } from './udp-client.ts';

/**
 * A bad line to a UDP port. What is sent to `port` reaches `serverPort`, from a port of its own for each sender,
 * and either way some is lost, some doubled, and some held back until the next datagram has passed.
 * Set `isClean` for a step that the protocol itself cannot repeat.
 */
export async function lossyLink(
  serverPort: number,
  { seed = 1, loss = 0.1, duplication = 0.05, reordering = 0.1 } = {},
) {
  const front = await loopbackSocket();
  const link = { port: front.address().port, isClean: false, lost: 0, duplicated: 0, reordered: 0 };
  let lanes = 0;

  function lane(socket, port: number) {
    const random = seededRandom(seed * 1000 + lanes++);
    const held: Buffer[] = [];
    const happens = (chance: number) => !link.isClean && random.fraction() < chance;
    return (datagram: Buffer) => {
      if (happens(loss)) return void link.lost++;
      if (happens(reordering)) {
        held.push(datagram);
        return void link.reordered++;
      }
      const due = [datagram, ...held.splice(0)];
      if (happens(duplication)) {
        due.push(datagram);
        link.duplicated++;
      }
      try {
        for (const each of due) socket.send(each, port, '127.0.0.1');
      } catch (error) {
        // The link's sockets close one by one as the test ends.
        if (error.code !== 'ERR_SOCKET_DGRAM_NOT_RUNNING') throw error;
      }
    };
  }

  async function route(clientPort: number) {
    const back = await loopbackSocket();
    back.on('message', lane(front, clientPort));
    return lane(back, serverPort);
  }

  const routes = new Map<number, ReturnType<typeof route>>();
  front.on('message', async (datagram, { port }) => {
    if (!routes.has(port)) routes.set(port, route(port));
    (await routes.get(port))(datagram);
  });
  return link;
}
