// Lines are Latin-1 both ways, so a broadcast arrives byte for byte whatever its encoding.
import { BARE_COMMANDS, type Command, type Glimpse, type Reply } from '#shared/games/zappy/messages.ts';
import { RESOURCES } from '#shared/games/zappy/resources.ts';
import { TOO_LONG, type Line } from '#engine/kit/line-reader.ts';

export function decodeTeam(line: Line): string {
  return line === TOO_LONG ? '' : Buffer.from(line, 'latin1').toString();
}

export function decodeCommand(line: Line): Command {
  if (line === TOO_LONG) return { type: 'unknown' };
  const [, verb, rest] = /^(Broadcast|Take|Set) (.+)$/s.exec(line) ?? [];
  if (rest === undefined) return { type: BARE_COMMANDS.find((name) => name === line) ?? 'unknown' };
  if (verb === 'Take' || verb === 'Set')
    return { type: verb, resource: RESOURCES.find((name) => name === rest) };
  return { type: 'Broadcast', text: rest };
}

/** One sound goes to many listeners, who share its bytes. */
const sounds = new WeakMap<Reply, Buffer>();

export function encodeReply(reply: Reply): Buffer {
  const bytes = sounds.get(reply) ?? Buffer.from(`${spell(reply)}\n`, 'latin1');
  if (reply.type === 'sound') sounds.set(reply, bytes);
  return bytes;
}

function spell(reply: Reply): string {
  switch (reply.type) {
    case 'ok':
    case 'ko':
    case 'dead':
      return reply.type;
    case 'welcome':
      return 'WELCOME';
    case 'joined':
      return `${reply.slots}\n${reply.size.width} ${reply.size.height}`;
    case 'slots':
      return `${reply.slots}`;
    // Real bots cut two characters off each end of these two, so the spaces inside the brackets must stay.
    case 'sight':
      return `[${reply.tiles.map(contentsOf).join(',')} ]`;
    case 'inventory':
      return `[ ${RESOURCES.map((name) => `${name} ${reply.stock[name]}`).join(', ')} ]`;
    case 'sound':
      return `message ${reply.bearing}, ${reply.text}`;
    case 'pushed':
      return `eject: ${reply.bearing}`;
    case 'underway':
      return 'Elevation underway';
    case 'level':
      return `Current level: ${reply.level}`;
  }
}

function contentsOf({ players, stock, eggs }: Glimpse): string {
  const things = RESOURCES.map((name) => ` ${name}`.repeat(stock[name])).join('');
  return ' player'.repeat(players.size) + things + ' egg'.repeat(eggs.size);
}
