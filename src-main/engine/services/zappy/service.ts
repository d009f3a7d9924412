import type { Service } from '#engine/service.ts';
import { encodeReply } from './bot-codec.ts';
import { Gallery } from './gallery.ts';
import { settings, type ZappySettings } from './settings.ts';
import { Stage } from './stage.ts';
import { ROOM_ID, viewOf } from './world-view.ts';
import { World } from './world.ts';
import { ZappySession } from './zappy-session.ts';

export const zappy: Service<ZappySettings> = {
  id: 'zappy',
  title: 'Zappy',
  summary: 'Teams of bots gather food and stones, and race to raise six players to the top level.',
  clients: [
    {
      name: 'Sigmapitech’s bot',
      link: 'https://github.com/Sigmapitech/zappy',
      port: 'tcp',
      typed: './zappy_ai -h {address} -p {tcp} -n {teams}',
      steps: 'Start one for each player. After -n comes the name of its team.',
    },
    {
      name: 'FppEpitech’s bot',
      link: 'https://github.com/FppEpitech/Zappy',
      port: 'tcp',
      typed: './zappy_ai -h {address} -p {tcp} -n {teams}',
      steps: 'Start one for each player. After -n comes the name of its team.',
    },
    {
      name: 'The school’s viewer',
      link: 'https://github.com/Sigmapitech/zappy',
      port: 'tcp',
      typed: './zappy_gui -h {address} -p {tcp}',
      steps: 'For watching. It is in the archive zappy_ref there.',
    },
  ],
  settings,
  start(context) {
    const { clock, activity } = context;
    const world = new World(context);
    const gallery = new Gallery(world, context.settings.viewersSetSpeed);
    const stage = new Stage(world, context);
    context.listen.tcp('tcp', {
      accept: (connection) => new ZappySession(connection, { world, gallery, clock, activity }),
      turnAway: () => Buffer.concat([encodeReply({ type: 'welcome' }), encodeReply({ type: 'ko' })]),
    });
    context.listen.gateway({
      kind: 'stream',
      handler: {
        accept: (connection) => new ZappySession(connection, { world, gallery: stage, clock, activity }),
      },
    });
    return {
      spectate: () => stage.spectate(),
      roomCount: () => 1,
      rooms: () => [viewOf(world, [...gallery.viewers, ...stage.viewers])],
      closeRoom(room) {
        if (room === ROOM_ID) world.restart('the host ended the last one');
        return room === ROOM_ID;
      },
    };
  },
};
