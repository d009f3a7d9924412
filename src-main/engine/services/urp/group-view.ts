import type { RoomView } from '#shared/contract/rooms.ts';
import { plural } from '#shared/text.ts';
import { NO_LIMIT, type GROUP_FLAG } from '#shared/urp/protocol.ts';
import type { Group } from './group.ts';

const FLAG_WORDS: readonly (readonly [keyof typeof GROUP_FLAG, string])[] = [
  ['lock', 'Locked'],
  ['noSend', 'Only the host sends privately'],
  ['noBroadcast', 'Only the host talks to everyone'],
  ['noPeerToPeer', 'Private messages go to the host only'],
  ['binary', 'Binary data'],
];

/** `game` is what the party page lists the group as, if it does. */
export function viewOf(group: Group, game: string | undefined): RoomView {
  const { password, maxMembers, maxPayload } = group.settings;
  const tags = FLAG_WORDS.filter(([flag]) => group.has(flag)).map(([, words]) => words);
  if (password !== 0) tags.unshift('Has a password');
  if (game !== undefined) tags.unshift(`Listed as ${game}`);
  if (maxMembers !== NO_LIMIT) tags.push(`At most ${plural(maxMembers, 'player')}`);
  if (maxPayload !== NO_LIMIT) tags.push(`Messages up to ${plural(maxPayload, 'byte')}`);
  const members = [...group.members.values()].map(({ user }) => ({
    userId: user.id,
    name: user.name ?? user.label,
    ...(user === group.host.user && { detail: 'Host' }),
  }));
  return { id: String(group.gid), title: `Group ${group.gid}`, tags, members };
}
