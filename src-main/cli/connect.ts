import { createInterface, clearLine, cursorTo } from 'node:readline';
import type { Command } from 'commander';
import { messageOf } from '#shared/failure.ts';
import { plural, printable } from '#shared/text.ts';
import { connect, type Client, type Message } from '#client/index.ts';
import { obey, ORDERS_HELP } from './connect-orders.ts';
import { print } from './output.ts';

const LONGEST_TEXT_SHOWN = 4000;
const MOST_BYTES_SHOWN = 32;

const EXAMPLES = `
Once connected:
${ORDERS_HELP}

Examples:
  partyline connect 192.168.1.20
  partyline connect ws://192.168.1.20:9691 --name Sam
  printf '/join 482913\\nHello!\\n' | partyline connect 192.168.1.20:9690`;

export function addConnectCommand(program: Command): void {
  program
    .command('connect <address>')
    .description('try any URP relay from the terminal: make or join a group, and talk')
    .option('--name <name>', 'your name in a Partyline dashboard (WebSocket addresses only)')
    .addHelpText('after', EXAMPLES)
    .action(async (address: string, { name }: { name?: string }) =>
      converse(await connect(address, { name })),
    );
}

/** A person is told of a mistake and types on. Piped input stops at its first, as a script should. */
async function converse(client: Client): Promise<void> {
  const isTyped = process.stdin.isTTY && process.stdout.isTTY;
  const lines = createInterface({ input: process.stdin, ...(isTyped && { output: process.stdout }) });
  let isPrompting = isTyped;
  lines.on('close', () => (isPrompting = false));
  const say = (line: string): void => {
    if (isPrompting) clearLine(process.stdout, 0);
    if (isPrompting) cursorTo(process.stdout, 0);
    print(line);
    if (isPrompting) lines.prompt(true);
  };
  let loss: Error | undefined;
  client.on('close', (error) => {
    if (error.code !== 'closed') loss = error;
    lines.close();
  });
  narrate(client, say);

  try {
    for await (const line of lines) {
      try {
        const answer = await obey(client, line);
        if (answer) say(answer);
      } catch (error) {
        if (!isTyped || !client.isOpen) throw error;
        say(printable(messageOf(error)));
      }
      if (!client.isOpen) break;
      if (isPrompting) lines.prompt(true);
    }
    if (loss) throw loss;
    // An answer shows that the relay has dealt with everything sent before it.
    if (client.gid !== undefined) await client.get('flags').catch(() => undefined);
  } finally {
    client.close();
    process.stdin.destroy();
  }
}

function narrate(client: Client, say: (line: string) => void): void {
  const { brand, revision, uid } = client;
  say(`Connected to “${printable(brand)}” (URP 1.${revision}) as user ${uid}. Type /help for the commands.`);
  client.on('message', (message) => say(`<${message.from}> ${readable(message)}`));
  client.on('join', (joiner) => say(`User ${joiner} joined.`));
  client.on('leave', (leaver) => say(`User ${leaver} left.`));
  client.on('setting', ({ name, value }) => say(`The host set ${name} to ${value}.`));
  client.on('role', (role) =>
    say(role === 'connected' ? 'You are out of the group.' : `You are ${role} of group ${client.gid ?? 0}.`),
  );
}

function readable({ bytes, text }: Message): string {
  if (!/[\0\ufffd]/.test(text)) return printable(text, LONGEST_TEXT_SHOWN);
  const hex = Buffer.from(bytes.subarray(0, MOST_BYTES_SHOWN)).toString('hex').replace(/../g, ' $&');
  return `[${plural(bytes.length, 'byte')}:${hex}${bytes.length > MOST_BYTES_SHOWN ? ' …' : ''}]`;
}
