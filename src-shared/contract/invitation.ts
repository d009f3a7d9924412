import { isLocalName, splitHost, withPort, type HostParts } from '../address.ts';
import { browsersRefuse } from '../browser-ports.ts';
import { directionsFor } from './clients.ts';
import { securePageOf, type SecurePage } from './secure-page.ts';
import type { Settings } from './settings.ts';
import type { Overview, ServiceDescription } from './snapshot.ts';

type Game = Pick<ServiceDescription, 'id' | 'title' | 'clients' | 'fixedPorts'>;

/** Where to send friends. */
export interface Invitation {
  /** A name or address, with no port. */
  readonly address: string;
  /** The party page, for a browser or a QR code, if it is being served. */
  readonly page: string | undefined;
  /** The same over https, if there is a good certificate and `page` is not that already. */
  readonly securePage: string | undefined;
  /** Whether no other computer could use it. */
  readonly isLocalOnly: boolean;
  /** Sentences on what may stop guests although every port is open. */
  readonly cautions: readonly string[];
}

/** A game whose own port is open, and what its players type in each program that can get in. */
export interface OpenGame {
  readonly title: string;
  readonly ways: readonly { readonly client: string; readonly typed: string }[];
}

/** A service's open ports, by their names in its settings. */
export function openPorts({ services }: Overview, service: string): Record<string, number> {
  const ports = services.find(({ id }) => id === service)?.ports ?? [];
  const open = ports.filter(({ state }) => state === 'open');
  return Object.fromEntries(open.map(({ key, number }) => [key.slice(key.lastIndexOf('.') + 1), number]));
}

export function invitationOf(overview: Overview, settings: Settings, now: number = Date.now()): Invitation {
  const named = splitHost(settings.network.shareAddress);
  const address = named?.host ?? overview.addresses[0]?.address ?? '127.0.0.1';
  const isLocalOnly = isLocalName(address);
  if (!settings.party.enabled)
    return { address, page: undefined, securePage: undefined, isLocalOnly, cautions: [] };

  const { webSocket } = openPorts(overview, 'urp');
  const secure = securePageIn(overview, address, now);
  const own = webSocket ? `http://${withPort(address, webSocket)}/` : secure?.url;
  const page = own && ((named && outerPage(named)) ?? own);
  const cautions = [...(secure?.cautions ?? [])];
  if (named?.port && browsersRefuse(named.port))
    cautions.unshift(`Browsers refuse to use port ${named.port}: give the address to share another.`);
  return {
    address,
    page,
    securePage: page?.startsWith('https:') ? undefined : secure?.url,
    isLocalOnly,
    cautions,
  };
}

/** A scheme or port in the address to share says where a proxy or a container's host offers the page. */
function outerPage({ host, scheme, port }: HostParts): string | undefined {
  if (port) return `${scheme ?? (port === 443 ? 'https' : 'http')}://${withPort(host, port)}/`;
  return scheme && `${scheme}://${host.includes(':') ? `[${host}]` : host}/`;
}

function securePageIn({ services }: Overview, address: string, now: number): SecurePage | undefined {
  const port = services
    .flatMap(({ ports }) => ports)
    .find(({ key }) => key === 'services.urp.ports.secureWebSocket');
  return port?.certificate && securePageOf(port.certificate, address, port.number, now);
}

/** A service that runs for browsers alone has no port open, and so is not among these. */
export function openGames(games: readonly Game[], overview: Overview, settings: Settings): OpenGame[] {
  const { address } = invitationOf(overview, settings);
  return games.flatMap((game) => {
    const ways = directionsFor(game, address, overview, settings).flatMap(
      ({ name, typed, isOpen, warning }) => (typed && isOpen && !warning ? [{ client: name, typed }] : []),
    );
    return ways.length > 0 ? [{ title: game.title, ways }] : [];
  });
}

/** The one thing to copy or scan: the page, or else an address as a game takes it. */
export function shortInvitation(games: readonly Game[], overview: Overview, settings: Settings): string {
  const { page, address } = invitationOf(overview, settings);
  const typed = openGames(games, overview, settings)[0]?.ways[0]?.typed;
  return page ?? (typed && splitHost(typed) ? typed : address);
}

/** A message to paste into a chat. */
export function writtenInvitation(games: readonly Game[], overview: Overview, settings: Settings): string {
  const { page, securePage } = invitationOf(overview, settings);
  const lines = [
    `Join “${settings.brand}”! Get on the same Wi-Fi or network as me.`,
    page && `In a browser, open ${page}`,
    securePage && `Or, encrypted: ${securePage}`,
    ...openGames(games, overview, settings).map(
      ({ title, ways: [way] }) => way && `${title}, with ${way.client}: ${way.typed}`,
    ),
  ];
  return lines.filter(Boolean).join('\n');
}
