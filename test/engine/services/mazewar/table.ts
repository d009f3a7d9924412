import { mazewar } from '#engine/services/mazewar/service.ts';
import { hostService } from '#test/support/engine.ts';
import { connectUdp, loopbackSocket } from '#test/support/udp-client.ts';
import { dialectOf, voiceOf } from './packets.ts';

/** The service on loopback, with the means to play one dialect by unicast. */
export async function hostMaze(dialect: string, values = {}) {
  const host = await hostService(mazewar, values);
  const port = host.port(dialect);
  const marker = await loopbackSocket();

  /** Loopback keeps datagrams in order, so after two markers all that was sent has been heard and answered. */
  async function settle() {
    for (let turn = 0; turn < 2; turn++) {
      await new Promise((heard) =>
        marker.once('message', heard).send('', marker.address().port, '127.0.0.1'),
      );
      await new Promise(setImmediate);
    }
  }

  async function rat(id: number) {
    const [client, voice] = [await connectUdp(port), voiceOf(dialect, id)];
    const heard = () => client.unread.splice(0).map((datagram) => dialectOf(dialect).read(datagram));
    const send = (datagram: Buffer) => (client.send(datagram), settle());
    return { client, voice, heard, send, say: (fields?) => send(voice(fields)) };
  }

  return {
    ...host,
    rat,
    members: () => host.rooms().flatMap((room) => room.members),
    markers: () => host.rooms().flatMap((room) => room.scene.markers),
    advance: (milliseconds: number) => (host.clock.advance(milliseconds), settle()),
  };
}
