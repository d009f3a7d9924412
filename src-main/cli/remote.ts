import { once } from 'node:events';
import { request, type IncomingMessage } from 'node:http';
import { json } from 'node:stream/consumers';
import type { CommandOf, CommandType, Reply, ResultOf } from '#shared/contract/commands.ts';
import { codeOf, Failure } from '#shared/failure.ts';
import { COMMAND_PATH, DASHBOARD_ADDRESS } from '#host/dashboard/dashboard-server.ts';
import { readRunFile } from './run-file.ts';

const PATIENCE_MS = 15_000;

/** Has the running `serve` of that data folder carry out a command. */
export async function ask<Type extends CommandType>(
  dataFolder: string,
  command: CommandOf<Type>,
  path = COMMAND_PATH,
): Promise<ResultOf<Type>> {
  const notRunning = new Failure(
    `No "partyline serve" is running for ${dataFolder}: start one, or name its folder with --data-dir.`,
  );
  const running = readRunFile(dataFolder);
  if (!running) throw notRunning;
  const posted = request({
    host: DASHBOARD_ADDRESS,
    port: running.port,
    path,
    method: 'POST',
    agent: false,
    headers: { authorization: `Bearer ${running.token}` },
    signal: AbortSignal.timeout(PATIENCE_MS),
  }).end(JSON.stringify(command));
  let reply: Reply<Type>;
  try {
    const [response] = (await once(posted, 'response')) as [IncomingMessage];
    reply = (await json(response)) as Reply<Type>;
  } catch (error) {
    if (codeOf(error) !== 'ABORT_ERR') throw notRunning;
    throw new Failure('The running "partyline serve" did not answer: try again in a moment.');
  }
  if (!reply.ok) throw new Failure(reply.error);
  return reply.result;
}
