import { fileURLToPath } from 'node:url';
import { Lab, NO_NAMESPACES, type Machine } from '#test/support/namespaces.ts';
import { Party } from '../party.ts';
import type { Door, Relay } from '#test/support/peer.ts';
import { TRANSPORTS } from '#test/support/peer.ts';
import type { Scenario } from '#test/support/stage.ts';

const MOST_SECONDS = 45;
/** The silent users are watched for all of this, which is longer than every timeout. */
const WATCH_SECONDS = 60;
const PLAYERS = fileURLToPath(new URL('../remote-players.ts', import.meta.url));

/** What a member is sent. */
const TRAFFIC = [
  { traffic: 'a quiet group', hertz: 0 },
  { traffic: 'a game of eight', hertz: 7 * 30 },
  { traffic: 'a game of two', hertz: 30 },
  { traffic: 'one message a second', hertz: 1 },
];

/** A user of `remote-players.ts`: it joins that group or makes one, and broadcasts that often. */
export interface Part {
  readonly door: Door;
  readonly gid?: number;
  readonly hertz?: number;
}

export interface Cast {
  readonly relay: Relay;
  readonly parts: readonly Part[];
}

export const cutLink: Scenario = {
  name: 'cut-link',
  summary: 'a laptop vanishes without closing, while silent users elsewhere stay',
  mostSeconds: () => WATCH_SECONDS + 60,
  obstacle: () => NO_NAMESPACES,
  async run(stage) {
    const lab = new Lab();
    stage.afterwards(() => lab.close());
    const [server, desk, laptop] = [lab.machine('server'), lab.machine('desk'), lab.machine('laptop')];
    const [serverAdapter, , laptopAdapter] = lab.link(server, desk, laptop);
    const through = ['ip', 'netns', 'exec', server.namespace];
    const party = await Party.start(stage, { through, address: serverAdapter?.address });
    const relay = { address: party.served.address, ports: party.served.ports };

    const cases = TRANSPORTS.flatMap((transport) => TRAFFIC.map((traffic) => ({ ...transport, ...traffic })));
    const hosts = await bringOn(desk, { relay, parts: cases });
    const guests = await bringOn(laptop, {
      relay,
      parts: cases.map(({ door }, index) => ({ door, gid: hosts.users[index]?.gid })),
    });
    await stage.wait(3000);

    laptopAdapter?.cut();
    const isTold = (index: number): boolean => hosts.lines.includes(`left ${guests.users[index]?.uid}`);
    const [timings] = await Promise.all([
      Promise.all(cases.map((_, index) => stage.until(() => isTold(index), WATCH_SECONDS))),
      stage.wait(WATCH_SECONDS * 1000),
    ]);
    for (const [index, { title, traffic }] of cases.entries()) {
      stage.atMost(`${title}, ${traffic}, until its host was told`, timings[index] ?? NaN, MOST_SECONDS, 's');
    }
    stage.exactly(
      'hosts dropped, the silent ones included',
      hosts.users.filter((host) => party.departureOf(host)).length,
      0,
    );
  },
};

async function bringOn(
  machine: Machine,
  cast: Cast,
): Promise<{ users: { uid: number; gid: number }[]; lines: string[] }> {
  const program = machine.node(PLAYERS, [JSON.stringify(cast)]);
  return { users: JSON.parse(await program.line('"uid"')), lines: program.lines };
}
