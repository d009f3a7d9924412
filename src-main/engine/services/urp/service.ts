import { WEB_SOCKET_PATH } from '#shared/urp/protocol.ts';
import type { Connection, Session } from '#engine/net/stream/session.ts';
import type { WebHandler } from '#engine/net/web/web-listener.ts';
import type { RunningService, Service, ServiceContext } from '#engine/service.ts';
import { classic } from './dialects/classic.ts';
import type { Dialect } from './dialects/dialect.ts';
import { reference } from './dialects/reference.ts';
import { standard } from './dialects/standard.ts';
import { viewOf } from './group-view.ts';
import { PartySite } from '#engine/site/site.ts';
import { TableSession } from './party/table-session.ts';
import { Tables, wishesIn } from './party/tables.ts';
import { Relay } from './relay.ts';
import { settings, type UrpSettings } from './settings.ts';
import { TextWriter } from './text-writer.ts';
import { UrpSession } from './urp-session.ts';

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
    const tables = new Tables();
    listen(context, relay, tables);
    return controlsOf(relay, tables);
  },
};

/** The relay speaks first, so it cannot tell a dialect by listening: each has ports of its own. */
function listen(context: ServiceContext<UrpSettings>, relay: Relay, tables: Tables): void {
  const speaking = (dialect: Dialect): ((connection: Connection) => Session) => {
    const writer = new TextWriter(dialect);
    return (connection) => new UrpSession(connection, writer, relay, context);
  };
  const { listen } = context;

  const writer = new TextWriter(standard);
  const site = new PartySite(context, tables);
  const party = {
    path: WEB_SOCKET_PATH,
    serve: (request, response) => site.serve(request, response),
    nameIn: (query) => query.get('name')?.trim(),
    accept(connection: Connection, query?: URLSearchParams): Session {
      const wishes = query && wishesIn(query);
      return wishes
        ? new TableSession(tables, wishes, connection, writer, relay, context)
        : new UrpSession(connection, writer, relay, context);
    },
  } satisfies Partial<WebHandler>;
  listen.tcp('tcp', { accept: (connection) => party.accept(connection) });
  listen.web('webSocket', { ...party, via: 'WebSocket' });
  listen.web('secureWebSocket', { ...party, via: 'secure WebSocket', secure: true });

  const accept = speaking(reference);
  listen.tcp('referenceTcp', { accept, via: 'TCP, reference dialect' });
  listen.web('referenceWebSocket', { accept, via: 'WebSocket, reference dialect' });
  listen.web('referenceSecureWebSocket', {
    accept,
    via: 'secure WebSocket, reference dialect',
    secure: true,
  });

  listen.tcp('classicTcp', { accept: speaking(classic), via: 'TCP, classic dialect' });
}

function controlsOf(relay: Relay, tables: Tables): RunningService {
  return {
    roomCount: () => relay.groups.size,
    *rooms() {
      for (const group of [...relay.groups.values()]) {
        if (group.members.size > 0) yield viewOf(group, tables.titleOf(group));
      }
    },
    closeRoom(room) {
      const group = relay.groups.get(Number(room));
      if (group) relay.disband(group, 'the operator closed it');
      return group !== undefined;
    },
    removeMember(room, userId) {
      const member = relay.groups.get(Number(room))?.members.get(userId);
      if (member) relay.leave(member);
      return member !== undefined;
    },
  };
}
