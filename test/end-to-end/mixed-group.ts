import { expect } from 'vitest';
import { connectWebSocket } from '#test/support/stream-client.ts';
import { DIALECTS, TCP_PORT_OF, UrpPeer } from '#test/support/urp-peer.ts';

/** A group of one user in each dialect over TCP and one on a WebSocket. The first is its host. */
export async function mixedGroup(ports, host = '127.0.0.1') {
  const group = [];
  for (const dialect of DIALECTS)
    group.push(await UrpPeer.connect(ports[TCP_PORT_OF[dialect]], dialect, { host }));
  group.push(await UrpPeer.greeted(await connectWebSocket(`ws://${host}:${ports.webSocket}/urp`)));
  await group[0].make();
  for (const member of group.slice(1)) await member.join(group[0]);
  return group;
}

/** Each in turn says something long, and all the others hear it whole. */
export async function expectAllToHearAll(group: UrpPeer[]) {
  for (const speaker of group) {
    const words = `Grüße from ${speaker.uid}! `.repeat(2000);
    speaker.ask('broadcast', speaker.uid, words);
    for (const listener of group) if (listener !== speaker) expect(await listener.nextText()).toBe(words);
  }
}
