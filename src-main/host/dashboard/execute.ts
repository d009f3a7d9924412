import { commandSchema, type CommandOf, type Reply } from '#shared/contract/commands.ts';
import { Failure, messageOf } from '#shared/failure.ts';
import { formatNumber, printable } from '#shared/text.ts';
import type { Host } from '../host.ts';
import { BadSettings } from '../settings/settings-store.ts';

/** Checks a command that came from outside and carries it out. Never rejects. */
export async function execute(
  host: Host,
  raw: unknown,
  watch?: (what: CommandOf<'watch'>) => void,
): Promise<Reply> {
  try {
    const { data: command, error } = commandSchema.safeParse(raw, {
      reportInput: true,
      error: (issue) =>
        issue.code === 'too_big' && issue.origin === 'number'
          ? `must be at most ${formatNumber(Number(issue.maximum))}`
          : undefined,
    });
    if (!command) {
      const [{ path, message, input } = { path: [], message: '' }] = error.issues;
      const subject =
        typeof input === 'string' ? `“${printable(input, 60)}”` : path.join('.') || 'The command';
      throw new Failure(
        message.startsWith('must') ? `${subject} ${message}.` : `${subject} is not understood (${message}).`,
      );
    }
    if (command.type !== 'watch') return { ok: true, result: await host.run(command) };
    watch?.(command);
    return { ok: true, result: undefined };
  } catch (error) {
    return {
      ok: false,
      error: messageOf(error),
      ...(error instanceof BadSettings && { fields: error.fields }),
    };
  }
}
