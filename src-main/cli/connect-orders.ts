// What can be typed into `partyline connect`.
import { Failure } from '#shared/failure.ts';
import type { Client, Setting } from '#client/index.ts';

interface Order {
  /** Arguments in brackets may be left out. The last one takes the rest of the line. */
  readonly takes: string;
  readonly help: string;
  /** A string that it gives is printed. */
  run(client: Client, ...words: string[]): unknown;
}

const ORDERS: Record<string, Order> = {
  make: {
    takes: '[PASSWORD]',
    help: 'start a group',
    run: (client, password = '0') => client.make({ password: numberIn(password) }),
  },
  join: {
    takes: 'GID [PASSWORD]',
    help: 'join a group',
    run: (client, gid, password = '0') => client.join(numberIn(gid), { password: numberIn(password) }),
  },
  send: {
    takes: 'UID TEXT',
    help: 'talk to one user',
    run: (client, uid, text) => client.send(numberIn(uid), text),
  },
  kick: {
    takes: 'UID',
    help: 'put a user out of your group',
    run: (client, uid) => client.kick(numberIn(uid)),
  },
  get: {
    takes: 'SETTING',
    help: 'show password, flags or maxMembers',
    run: async (client, setting) => `${setting} is ${await client.get(setting as Setting)}.`,
  },
  set: {
    takes: 'SETTING NUMBER',
    help: 'change one, and tell the group',
    async run(client, setting, value) {
      await client.set(setting as Setting, numberIn(value), { notify: true });
      return `${setting} is ${numberIn(value)}.`;
    },
  },
  quit: { takes: '', help: 'leave the group', run: (client) => client.quit() },
  exit: { takes: '', help: 'disconnect, as Ctrl+D does', run: (client) => client.close() },
  help: { takes: '', help: 'show this list', run: () => ORDERS_HELP },
};

export const ORDERS_HELP: string = [
  `  ${'TEXT'.padEnd(24)}talk to the whole group (start with // for a leading slash)`,
  ...Object.entries(ORDERS).map(([name, { takes, help }]) => `  ${`/${name} ${takes}`.padEnd(24)}${help}`),
].join('\n');

/** Carries out one line, and gives what there is to print. */
export async function obey(client: Client, line: string): Promise<string | undefined> {
  const [, name, rest = ''] = /^\/(?!\/)(\S*)\s*(.*)$/s.exec(line) ?? [];
  if (name === undefined) {
    if (line === '') return undefined;
    if (client.isOpen && client.role === 'connected') {
      throw new Failure('You are not in a group: start one with /make, or use /join GID.');
    }
    await client.broadcast(line.replace(/^\//, ''));
    return undefined;
  }
  const order = Object.hasOwn(ORDERS, name) ? ORDERS[name] : undefined;
  if (!order) throw new Failure(`There is no /${name}: /help lists the commands.`);
  const slots = order.takes.split(' ').filter(Boolean);
  const words = (slots.length > 1 ? (/^(\S*)\s*(.*)$/s.exec(rest)?.slice(1) ?? []) : [rest]).filter(Boolean);
  if (words.length < slots.filter((slot) => !slot.startsWith('[')).length) {
    throw new Failure(`Something is missing: type /${name} ${order.takes}.`);
  }
  const answer = await order.run(client, ...words);
  return typeof answer === 'string' ? answer : undefined;
}

function numberIn(word: string): number {
  if (/^(\d+|0x[\da-f]+|0b[01]+)\s*$/i.test(word)) return Number(word);
  throw new Failure(`“${word}” is not a whole number, and URP’s ids, passwords and settings all are.`);
}
