import type { Service } from '#engine/service.ts';
import { encodeReply } from './bot-codec.ts';
import { Gallery } from './gallery.ts';
import { settings, type ZappySettings } from './settings.ts';
import { ROOM_ID, viewOf } from './world-view.ts';
import { World } from './world.ts';
import { ZappySession } from './zappy-session.ts';

export const zappy: Service<ZappySettings> = {
  id: 'zappy',
  title: 'Zappy',
  summary: 'Teams of bots gather food and stones, and race to raise six players to the top level.',
  client: 'Any Zappy AI client to play, and any Zappy GUI to watch.',
  joinHint: '-h {address} -p {tcp} -n TEAM',
  settings,
  start(context) {
    const { clock, activity } = context;
    const world = new World(context);
    const gallery = new Gallery(world, context.settings.viewersSetSpeed);
    context.listen.tcp('tcp', {
      accept: (connection) => new ZappySession(connection, { world, gallery, clock, activity }),
      turnAway: () => Buffer.concat([encodeReply({ type: 'welcome' }), encodeReply({ type: 'ko' })]),
    });
    return {
      roomCount: () => 1,
      rooms: () => [viewOf(world, gallery.viewers)],
      closeRoom(room) {
        if (room === ROOM_ID) world.restart('the host ended the last one');
        return room === ROOM_ID;
      },
    };
  },
};
