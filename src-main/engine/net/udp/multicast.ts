// A multicast group as a service sees it: ports to hear it on, and the means to speak in it and to bridge it.
import { isIPv6 } from 'node:net';
import { isLoopback, isWildcard, plainAddress } from '#shared/address.ts';
import { codeOf, messageOf } from '#shared/failure.ts';
import type { Listener, Site } from '../listener.ts';
import { Networks } from './multicast-networks.ts';
import type { Outlet } from './multicast-outlet.ts';
import { UdpSocket, type Endpoint } from './udp-socket.ts';

export interface Source extends Endpoint {
  /** Our own address on its network, unless the group does not reach it. */
  readonly network: string | undefined;
}

/** One port of the group. Networks go by our own address on them. */
export interface Channel extends Listener {
  /** Hears multicast and unicast alike, from all but ourselves and barred addresses. */
  onDatagram(hear: (datagram: Buffer, source: Source) => void): void;
  /** Reaches each of them once: through the group where it can, and directly where it cannot. */
  say(datagram: Buffer, audience: readonly Source[]): void;
  /** The bridged networks that cannot hear this source, if its own network is bridged. */
  beyond(source: Source): string[];
  repeat(datagram: Buffer, network: string): void;
}

export class MulticastGroup {
  readonly #address: string;
  readonly #bridged: readonly string[];
  readonly #ports = new Map<number, GroupPort>();
  #networks: Networks | undefined;

  /** `bridged` holds names of adapters. */
  constructor(address: string, bridged: readonly string[]) {
    this.#address = address;
    this.#bridged = bridged;
  }

  /** Those who open one port share it, and the first to close it closes it for all. */
  async open(site: Site): Promise<Channel> {
    const shared = this.#ports.get(site.port);
    if (shared) return shared;
    const isUnicastOnly = isLoopback(site.bind) || (isIPv6(site.bind) && !isWildcard(site.bind));
    const sockets = await (isUnicastOnly ? unicastSockets(site) : groupSockets(site, this.#address));
    const networks = isUnicastOnly ? undefined : await this.#networksFor(site);
    const port = new GroupPort(site, this.#address, sockets, networks, () => this.#forget(site.port));
    this.#ports.set(site.port, port);
    return port;
  }

  async #networksFor(site: Site): Promise<Networks> {
    if (this.#networks) return this.#networks;
    const networks = new Networks(site, this.#bridged, (outlet) => {
      for (const port of this.#ports.values()) port.join(outlet);
    });
    this.#networks = networks;
    await networks.survey();
    return networks;
  }

  #forget(port: number): void {
    this.#ports.delete(port);
    if (this.#ports.size > 0) return;
    this.#networks?.close();
    this.#networks = undefined;
  }
}

/** These may be one socket. */
interface Sockets {
  readonly unicast: UdpSocket;
  readonly multicast: UdpSocket;
}

async function unicastSockets(site: Site): Promise<Sockets> {
  const unicast = await UdpSocket.open(site);
  return { unicast, multicast: unicast };
}

async function groupSockets(site: Site, group: string): Promise<Sockets> {
  // A player on this computer needs the same port.
  const open = (bind: string): Promise<UdpSocket> => UdpSocket.open({ ...site, bind }, { reuseAddr: true });
  const unicast = await open(isWildcard(site.bind) ? '0.0.0.0' : site.bind);
  // Only on Windows does a socket on one address hear multicast.
  if (isWildcard(site.bind) || process.platform === 'win32') return { unicast, multicast: unicast };
  try {
    return { unicast, multicast: await open(group) };
  } catch (error) {
    unicast.close();
    throw error;
  }
}

class GroupPort implements Channel {
  readonly port: number;
  readonly #site: Site;
  readonly #group: Endpoint;
  readonly #sockets: Sockets;
  readonly #networks: Networks | undefined;
  readonly #onClose: () => void;

  constructor(
    site: Site,
    group: string,
    sockets: Sockets,
    networks: Networks | undefined,
    onClose: () => void,
  ) {
    this.port = site.port;
    this.#site = site;
    this.#group = { address: group, port: site.port };
    this.#sockets = sockets;
    this.#networks = networks;
    this.#onClose = onClose;
    for (const outlet of this.#outlets) this.join(outlet);
  }

  get #outlets(): readonly Outlet[] {
    return this.#networks?.outlets ?? [];
  }

  join({ adapter }: Outlet): void {
    try {
      if (!this.#networks) return;
      this.#sockets.multicast.setUp(adapter.name, (raw) =>
        raw.addMembership(this.#group.address, adapter.address),
      );
    } catch (error) {
      // An adapter that comes back under a new address, or after a pause, is a member still.
      if (codeOf(error) === 'EADDRINUSE') return;
      const text = `Multicast cannot be heard on the adapter ${adapter.name} (${messageOf(error)}).`;
      this.#site.board.activity.record('problem', text, { service: this.#site.service });
    }
  }

  onDatagram(hear: (datagram: Buffer, source: Source) => void): void {
    const { board, service } = this.#site;
    for (const socket of new Set([this.#sockets.unicast, this.#sockets.multicast])) {
      socket.onDatagram((datagram, from) => {
        const address = plainAddress(from.address);
        if (this.#outlets.some((outlet) => outlet.is(from)) || board.roster.bars(address)) return;
        const network = this.#outlets.find(({ adapter }) => adapter.reaches(address))?.adapter.address;
        try {
          hear(datagram, { address, port: from.port, network });
        } catch (error) {
          board.reportFault(service, error);
        }
      });
    }
  }

  say(datagram: Buffer, audience: readonly Source[]): void {
    for (const { adapter, outward, echoing } of this.#outlets) {
      const here = audience.filter(({ network }) => network === adapter.address);
      const hasLocal = here.some(({ address }) => address === adapter.address);
      if (here.length > 0) (hasLocal ? echoing : outward).send(datagram, this.#group);
    }
    const distant = audience.filter(({ network }) => network === undefined);
    for (const to of new Map(distant.map((to) => [`${to.address} ${to.port}`, to])).values()) {
      this.#sockets.unicast.send(datagram, to);
    }
  }

  beyond({ address }: Source): string[] {
    return this.#networks?.beyond(address).map(({ adapter }) => adapter.address) ?? [];
  }

  repeat(datagram: Buffer, network: string): void {
    const outlet = this.#outlets.find(({ adapter }) => adapter.address === network);
    // Linux gives local programs the group from every adapter that anyone has joined, so they heard the original.
    (process.platform === 'linux' ? outlet?.outward : outlet?.echoing)?.send(datagram, this.#group);
  }

  close(): void {
    this.#sockets.unicast.close();
    this.#sockets.multicast.close();
    this.#onClose();
  }
}
