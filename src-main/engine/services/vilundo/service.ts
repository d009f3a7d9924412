import type { LoginRefusal, Reply } from '#shared/games/vilundo/packets.ts';
import { every } from '#engine/clock.ts';
import type { Refusal } from '#engine/roster/refusals.ts';
import type { Service } from '#engine/service.ts';
import { Chat } from './chat.ts';
import { controlsOf } from './controls.ts';
import type { Dialect } from './dialects.ts';
import { Directory } from './directory.ts';
import { encodeReply } from './reply-writer.ts';
import { settings, type VilundoSettings } from './settings.ts';
import { VilundoSession } from './vilundo-session.ts';

/** Developer access runs out by the calendar, and the rooms that it opened close again. */
const REVIEW_MS = 60_000;

const REFUSALS: Record<Refusal, LoginRefusal> = {
  banned: 'banned',
  removed: 'other',
  'not-allowed': 'banned',
  closed: 'other',
  full: 'full',
  'address-full': 'full',
};

export const vilundo: Service<VilundoSettings> = {
  id: 'vilundo',
  title: 'Vilundo',
  summary: 'Text chat in rooms and in private.',
  clients: [
    {
      name: 'Cador’s test client',
      link: 'https://github.com/dionyziz/cador',
      port: 'tcp',
      typed: './cadortest | nc {address} {tcp}',
      steps:
        'It only says hello, as user 1: give the first account the token e151ff006f3bf3449c55130655147bd6. No client for chatting is published.',
    },
  ],
  settings,
  wakesForRegisters: true,
  start(context) {
    const { clock, random } = context;
    const chat = new Chat(new Directory(context.storage, clock), context);
    const shared = { chat, clock, random, burst: { bytes: 0 } };
    context.listen.tcp('tcp', {
      accept: (connection) => new VilundoSession(connection, shared),
      turnAway: (refusal) => softBan(REFUSALS[refusal], chat.dialect),
    });
    every(clock, REVIEW_MS, () => chat.review());
    return controlsOf(chat, context);
  },
};

/** A client can be told why only after the handshake, so our whole half of that goes first. */
function softBan(reason: LoginRefusal, dialect: Dialect): Buffer {
  const replies: Reply[] = [{ type: 'hello' }, { type: 'server' }, { type: 'login-refused', reason }];
  return Buffer.concat(replies.map((reply) => encodeReply(reply, dialect)));
}
