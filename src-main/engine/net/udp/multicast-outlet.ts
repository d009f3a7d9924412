import type { Adapter } from './adapters.ts';
import type { Site } from '../listener.ts';
import { UdpSocket, type Endpoint } from './udp-socket.ts';

/**
 * Sends multicast through one adapter, never past a router. Its sockets last as long as the adapter does,
 * because some receivers tell senders apart by their source port.
 */
export class Outlet {
  readonly adapter: Adapter;
  /** Heard on the network alone. */
  readonly outward: UdpSocket;
  /** Heard by programs on this computer too. */
  readonly echoing: UdpSocket;

  private constructor(adapter: Adapter, outward: UdpSocket, echoing: UdpSocket) {
    this.adapter = adapter;
    this.outward = outward;
    this.echoing = echoing;
  }

  static async open(site: Site, adapter: Adapter): Promise<Outlet> {
    const sockets: UdpSocket[] = [];
    const open = async (echoes: boolean): Promise<UdpSocket> => {
      const socket = await UdpSocket.open({ ...site, bind: adapter.address, port: 0 });
      sockets.push(socket);
      socket.setUp('outlet', (raw) => {
        raw.setMulticastInterface(adapter.address);
        raw.setMulticastTTL(1);
        raw.setMulticastLoopback(echoes);
      });
      return socket;
    };
    try {
      return new Outlet(adapter, await open(false), await open(true));
    } catch (error) {
      for (const socket of sockets) socket.close();
      throw error;
    }
  }

  is({ address, port }: Endpoint): boolean {
    return address === this.adapter.address && (port === this.outward.port || port === this.echoing.port);
  }

  close(): void {
    this.outward.close();
    this.echoing.close();
  }
}
