import { urp } from '#engine/services/urp/service.ts';
import { hostService } from './engine.ts';
import { TCP_PORT_OF, UrpPeer, type DialectName } from './urp-peer.ts';

/** The URP service on real sockets: see `hostService`. */
export async function hostRelay(values: Record<string, unknown> = {}, options = {}) {
  const hosted = await hostService(urp, values, options);
  const connect = (dialect: DialectName = '1.0', socketOptions = {}) =>
    UrpPeer.connect(hosted.port(TCP_PORT_OF[dialect]), dialect, socketOptions);

  /** A group with one user for each dialect named. The first is its host. */
  async function groupOf(...dialects: DialectName[]) {
    const peers: UrpPeer[] = [];
    for (const dialect of dialects) {
      const peer = await connect(dialect);
      peers.push(await (peers.length === 0 ? peer.make() : peer.join(peers[0])));
    }
    return peers;
  }

  return { ...hosted, connect, groupOf };
}
