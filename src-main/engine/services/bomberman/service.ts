import type { Service } from '#engine/service.ts';
import { Lobby } from './lobby.ts';
import { PacketSession } from './packet-session.ts';
import { Pages } from './pages.ts';
import { Parties } from './parties.ts';
import { viewOf } from './party-view.ts';
import { settings, type BombermanSettings } from './settings.ts';

export const bomberman: Service<BombermanSettings> = {
  id: 'bomberman',
  title: 'Bomberman',
  summary: 'Up to four players blast their way through a field of blocks, and the last one standing wins.',
  clients: [
    {
      name: 'Cédric Foucault’s Bomberman',
      link: 'https://github.com/cedricfoucault/bomberman',
      port: 'tcp',
      typed: 'python2 client_launcher.py {address}',
      steps: 'It needs Python 2 and Panda3D. One player presses C to create a party, and all join it.',
    },
  ],
  fixedPorts: { tcp: 42042 },
  settings,
  start(context) {
    const parties = new Parties(context);
    const lobby = new Lobby(parties, context.clock);
    context.listen.tcp('tcp', { accept: (connection) => new PacketSession(connection, lobby) });
    const pages = new Pages(parties);
    context.listen.gateway({
      kind: 'stream',
      handler: { accept: (connection) => new PacketSession(connection, pages) },
    });
    return {
      spectate: () => pages.spectacle(),
      roomCount: () => parties.byId.size,
      *rooms() {
        for (const party of [...parties.byId.values()]) yield viewOf(party);
      },
      closeRoom(room) {
        const party = parties.byId.get(room);
        party?.close('the operator closed their party');
        return party !== undefined;
      },
    };
  },
};
