// Users on another machine of a lab. It prints their ids once, and then "left UID" whenever a host is told so.
import { Peer } from '#test/support/peer.ts';
import type { Cast, Part } from './scenarios/cut-link.ts';

const { relay, parts } = JSON.parse(process.argv[2] ?? '') as Cast;

async function play({ door, gid, hertz }: Part): Promise<{ uid: number; gid: number }> {
  const peer = await Peer.connect(relay, door);
  await (gid ? peer.join(gid) : peer.make());
  peer.onLeft = (uid) => console.log(`left ${uid}`);
  const update = peer.broadcastOf(Buffer.alloc(64));
  if (hertz) setInterval(() => peer.link.write(update), 1000 / hertz);
  return { uid: peer.uid, gid: peer.gid };
}

console.log(JSON.stringify(await Promise.all(parts.map(play))));
