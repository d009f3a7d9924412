// What a user who is logged in may ask for.
import {
  LONGEST_MESSAGE_BYTES,
  type ChatRequest,
  type Description,
  type Message,
  type Typing,
} from '#shared/games/vilundo/packets.ts';
import { plural } from '#shared/text.ts';
import type { Chat, Chatter } from './chat.ts';

export function handle(chat: Chat, chatter: Chatter, request: ChatRequest): void {
  const { client } = chatter;
  switch (request.type) {
    case 'join': {
      const reason = chat.join(chatter, request.room);
      if (reason) client.tell({ type: 'join-refused', room: request.room, reason });
      break;
    }
    case 'leave': {
      const reason = chat.leave(chatter, request.room);
      if (reason) client.tell({ type: 'leave-refused', room: request.room, reason });
      break;
    }
    case 'user-info':
      for (const id of request.ids)
        client.tell({ type: 'user-info', id, about: aboutUser(chat, chatter, id) });
      break;
    case 'room-info':
      for (const id of request.ids) client.tell({ type: 'room-info', id, about: aboutRoom(chat, id) });
      break;
    case 'user-list':
      for (const room of request.ids)
        client.tell({ type: 'user-list', room, users: usersIn(chat, chatter, room) });
      break;
    case 'typing':
      shareTyping(chat, chatter, request);
      break;
    case 'message':
      pass(chat, chatter, request);
  }
}

/** Only moderators and those above them may know of users who are not logged in. */
function aboutUser(chat: Chat, asker: Chatter, id: number): Description | undefined {
  const account = chat.online.get(id)?.account ?? chat.directory.accounts.get(id);
  if (!account || !(chat.online.has(id) || chat.holds(asker.account, 'moderator'))) return undefined;
  return { privilege: chat.directory.privilegeOf(account), name: account.name };
}

function aboutRoom(chat: Chat, id: number): Description | undefined {
  const room = chat.directory.rooms.get(id);
  return room && { privilege: room.rank, name: room.name };
}

function usersIn(chat: Chat, asker: Chatter, id: number): number[] | undefined {
  const room = chat.directory.rooms.get(id);
  if (!room || chat.barrier(asker.account, room)) return undefined;
  return Array.from(chat.members.get(room) ?? [], ({ account }) => account.id);
}

interface Audience {
  readonly room: number | undefined;
  readonly listeners: readonly Chatter[];
}

/** Who would hear this, or a clause on why nobody may. */
function audienceOf(chat: Chat, speaker: Chatter, { scope, target }: Message | Typing): Audience | string {
  if (speaker.rooms.size === 0 && speaker.client.dialect.keepsUsersInOneRoom)
    return 'its sender has joined no room';
  if (scope === 'private') {
    const listener = chat.online.get(target);
    if (!listener && !chat.mailboxes.has(target)) return 'the user it was for is not logged in';
    return { room: undefined, listeners: listener ? [listener] : [] };
  }
  const room = chat.directory.rooms.get(target);
  const members = room && chat.members.get(room);
  if (!members?.has(speaker)) return 'its sender is not in that room';
  return { room: target, listeners: [...members].filter((member) => member !== speaker) };
}

function shareTyping(chat: Chat, typist: Chatter, typing: Typing): void {
  const audience = audienceOf(chat, typist, typing);
  if (typeof audience === 'string') return;
  for (const { client } of audience.listeners)
    client.tell({ type: 'typing', from: typist.account.id, room: audience.room, started: typing.started });
}

function faultOf(chat: Chat, { client }: Chatter, text: Uint8Array): string | undefined {
  const longest = Math.min(LONGEST_MESSAGE_BYTES, chat.context.general().limits.maxMessageBytes);
  if (text.length === 0) return 'it was empty';
  if (text.length > longest) return `it was longer than ${plural(longest, 'byte')}`;
  return client.dialect.deliverable.test(Buffer.from(text).toString())
    ? undefined
    : 'it was not plain English text';
}

/** The protocol cannot refuse a message, so each is acknowledged, and the log says why one went no further. */
function pass(chat: Chat, sender: Chatter, message: Message): void {
  const { scope, id, text } = message;
  sender.client.tell({ type: 'sent', scope, id });
  const audience = faultOf(chat, sender, text) ?? audienceOf(chat, sender, message);
  if (typeof audience === 'string') {
    const { label, subject } = sender.client.user;
    chat.context.activity.record(
      'refused',
      `A message from ${label} was not delivered: ${audience}.`,
      subject,
    );
    return;
  }
  const delivery = { from: sender.account.id, room: audience.room, text };
  for (const { client } of audience.listeners) client.deliver(delivery);
  const about = { privilege: chat.directory.privilegeOf(sender.account), name: sender.account.name };
  chat.mailboxes.post({ delivery, sender: about }, message.target);
}
