import { Gallery } from '#engine/services/zappy/gallery.ts';
import { settings } from '#engine/services/zappy/settings.ts';
import { World } from '#engine/services/zappy/world.ts';
import { ZappySession } from '#engine/services/zappy/zappy-session.ts';
import { ManualClock } from '#test/support/manual-clock.ts';
import { seededRandom } from '#test/support/seeded-random.ts';

/** A 10 × 10 world without sockets, in which a test can put players and stones where it needs them. */
export function trantor(values = {}, maxGroupSize = 256) {
  const clock = new ManualClock();
  const activity = { record() {} };
  const world = new World({
    settings: settings.parse({ width: 10, height: 10, speed: 1000, ...values }),
    general: () => ({ limits: { maxGroupSize } }),
    clock,
    random: seededRandom(),
    activity,
  });
  const gallery = new Gallery(world, true);

  function connect(firstLine: string) {
    let unread = '';
    const connection = {
      user: {},
      send: (bytes: Buffer) => void (unread += bytes.toString('latin1')),
      close: () => void (peer.isClosed = true),
    };
    const session = new ZappySession(connection, { world, gallery, clock, activity });
    const peer = {
      session,
      isClosed: false,
      say: (...lines: string[]) => session.receive(Buffer.from(`${lines.join('\n')}\n`, 'latin1')),
      /** The lines that have come since the last call. */
      heard() {
        const lines = unread.split('\n').slice(0, -1);
        unread = '';
        return lines;
      },
    };
    peer.say(firstLine);
    return Object.assign(peer, { greeting: peer.heard() });
  }

  return {
    world,
    clock,
    connect,
    /** At this speed a time unit is a millisecond. */
    pass: (units: number) => clock.advance(units),
    viewer: () => connect('GRAPHIC'),
    bot({ team = 'team1', x = 5, y = 5, ...traits } = {}) {
      const peer = connect(team);
      const player = [...world.players.values()].at(-1);
      world.move(player, world.land.at({ x, y }));
      return Object.assign(peer, { player: Object.assign(player, { facing: 1, ...traits }) });
    },
    /** Sweeps away every egg and all that lies about. Join first. */
    clear() {
      world.land.strip();
      for (const team of world.teams) for (const egg of team.eggs) world.removeEgg(egg, 'crushed');
    },
    put(things: Record<string, number>, x = 5, y = 5) {
      for (const [name, amount] of Object.entries(things))
        world.land.add(world.land.at({ x, y }), name, amount);
    },
  };
}
