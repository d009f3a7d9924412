import { claimIn } from '#shared/contract/guests.ts';
import { WEB_SOCKET_PATH } from '#shared/urp/protocol.ts';
import type { Connection, Session } from '#engine/net/stream/session.ts';
import type { WebHandler } from '#engine/net/web/web-listener.ts';
import type { Service, ServiceContext } from '#engine/service.ts';
import { PartySite } from '#engine/site/site.ts';
import { controlsOf, listedTables } from './controls.ts';
import { classic } from './dialects/classic.ts';
import { reference } from './dialects/reference.ts';
import { standard } from './dialects/standard.ts';
import { Keeper } from './keeper/keeper.ts';
import { claimInRequest } from './keeper/read-note.ts';
import { ListedSession } from './listed-session.ts';
import { Listings, wishesIn } from './listings.ts';
import { Relay } from './relay.ts';
import { settings, type UrpSettings } from './settings.ts';
import { TextWriter } from './text-writer.ts';
import { UrpSession, type SessionContext } from './urp-session.ts';

export const urp: Service<UrpSettings> = {
  id: 'urp',
  title: 'Relay',
  summary: 'Lets any game or app built on the User Relay Protocol form groups and talk.',
  clients: [
    {
      name: 'Ratify',
      link: 'https://github.com/Basileus1990/ratify',
      port: 'referenceTcp',
      typed: '{address}',
      steps: 'A shared text editor. Type this address when it asks for a server, with no port.',
    },
    {
      name: 'The reference client',
      link: 'https://github.com/dark-tree/relay',
      port: 'referenceTcp',
      typed: './build/bin/client {address}',
      steps: 'Build it with “make all”. Once it runs, “help” lists its commands.',
    },
    {
      name: 'Any URP 1.0 program',
      port: 'tcp',
      typed: '{address}:{tcp}',
      steps: 'This is the address for programs built on Partyline’s client library.',
    },
  ],
  fixedPorts: { referenceTcp: 9686, classicTcp: 9698 },
  settings,
  vitalPort: 'tcp',
  start(context) {
    const relay = new Relay(context);
    const keeper = new Keeper(context, relay);
    const listings = new Listings();
    const site = new PartySite(context, {
      listed: (largestGroup) => listedTables(keeper, listings, largestGroup),
      inPlay: () =>
        Array.from(keeper.tables.values(), ({ facts, seating }) => ({ facts, players: seating.players })),
      gidFor: (key) => listings.gidFor(key),
      attachFor: (code, secret) => keeper.attachFor(code, secret),
    });
    const { activity } = context;
    listen(context.listen, site, listings, { relay, keeper, activity, general: () => context.general() });
    return {
      ...controlsOf(relay, keeper, listings),
      screens: site.screens,
      stop() {
        keeper.stop();
        site.stop();
      },
    };
  },
};

/** The relay speaks first, so it cannot tell a dialect by listening: each has ports of its own. */
function listen(
  on: ServiceContext<UrpSettings>['listen'],
  site: PartySite,
  listings: Listings,
  context: SessionContext,
): void {
  const speaking =
    (writer: TextWriter): ((connection: Connection) => Session) =>
    (connection) =>
      new UrpSession(connection, writer, context);

  const writer = new TextWriter(standard);
  const party = (via: string): WebHandler => ({
    serve: (request, response) => site.serve(request, response),
    route(path, query, request) {
      if (path !== WEB_SOCKET_PATH) return site.route(path, query, via, request);
      const wishes = wishesIn(query);
      return {
        arrival: { via, name: query.get('name')?.trim(), claim: claimIn(query) },
        accept: wishes
          ? (connection) => new ListedSession(listings, wishes, connection, writer, context)
          : speaking(writer),
      };
    },
  });
  on.tcp('tcp', { accept: speaking(writer), claimIn: claimInRequest });
  on.web('webSocket', party('WebSocket'));
  on.web('secureWebSocket', { ...party('secure WebSocket'), secure: true });

  const accept = speaking(new TextWriter(reference));
  const anyPath = (via: string): WebHandler => ({ route: () => ({ arrival: { via }, accept }) });
  on.tcp('referenceTcp', { accept, via: 'TCP, reference dialect' });
  on.web('referenceWebSocket', anyPath('WebSocket, reference dialect'));
  on.web('referenceSecureWebSocket', { ...anyPath('secure WebSocket, reference dialect'), secure: true });

  on.tcp('classicTcp', { accept: speaking(new TextWriter(classic)), via: 'TCP, classic dialect' });
}
