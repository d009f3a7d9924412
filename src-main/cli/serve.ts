import { fileURLToPath } from 'node:url';
import type { Command } from 'commander';
import { fileProblem } from '#shared/failure.ts';
import { firewallPrompt } from '#shared/firewall-prompt.ts';
import { describeEvent, type ActivityEvent } from '#shared/contract/activity.ts';
import { DashboardServer } from '#host/dashboard/dashboard-server.ts';
import { Host } from '#host/host.ts';
import { overridesOf } from '#host/settings/overrides.ts';
import { printBanner, printReadyEvent } from './banner.ts';
import { onTerminalClosed } from './hang-up.ts';
import { openFolder } from './open-folder.ts';
import { withSettingsOptions, type SettingsOptions } from './options.ts';
import { print, printJson, warn } from './output.ts';
import { removeRunFile, writeRunFile } from './run-file.ts';

const EXAMPLES = `
Examples:
  partyline serve
  partyline serve --set brand="Friday night" --set limits.maxUsers=16
  partyline serve --set services.zappy.enabled=true --announce
  partyline serve --config server.cfg
  partyline serve --bind 127.0.0.1 --json`;

/** Past this much unread output, lines are dropped: a log that nobody reads must not fill the memory. */
const MOST_UNREAD_BYTES = 1024 * 1024;
/** Nor may it keep the process from ending. */
const LAST_LINES_MS = 1000;

interface ServeOptions extends SettingsOptions {
  readonly announce?: true;
}

export function addServeCommand(program: Command): void {
  withSettingsOptions(program.command('serve').description('host a party until stopped'))
    .option('--announce', 'let programs nearby find this party by mDNS')
    .addHelpText('after', EXAMPLES)
    .action(serve);
}

async function serve(options: ServeOptions): Promise<void> {
  const { stopped, stop } = stopSignal();
  const { values: overrides, warnings } = overridesOf(options);
  const folders = { data: options.dataDir, app: fileURLToPath(new URL('.', import.meta.url)) };
  const host = await Host.open({
    front: 'headless',
    folders,
    overrides,
    announce: options.announce,
    openFolder,
  });
  for (const warning of warnings) host.log.record('problem', warning);
  const earlyProblems = host.log.since(0);
  const prompt = firewallPrompt(process.platform, host.settings.network.bind);
  if (prompt && !options.json) print(prompt);
  let dashboard: DashboardServer | undefined;
  let stopFollowing: (() => void) | undefined;
  try {
    await host.run({ type: 'start' }).catch((error: unknown) => {
      for (const { text } of earlyProblems) warn(text);
      throw error;
    });
    dashboard = await openDashboard(host, stop);
    (options.json ? printReadyEvent : printBanner)(host, dashboard?.url);
    stopFollowing = host.log.follow((event) => printEvent(event, options));
    await stopped;
  } finally {
    dashboard?.close();
    if (dashboard) removeRunFile(folders.data, dashboard.token);
    await host.close();
    stopFollowing?.();
    setTimeout(() => process.exit(), LAST_LINES_MS).unref();
  }
}

function stopSignal(): { stopped: Promise<void>; stop: () => void } {
  let stop = (): void => undefined;
  const stopped = new Promise<void>((resolve) => (stop = resolve));
  for (const signal of ['SIGINT', 'SIGTERM']) {
    // The library for atomic writes listens too, and would end the process before it has said goodbye.
    process.removeAllListeners(signal).on(signal, stop);
  }
  onTerminalClosed(stop);
  return { stopped, stop };
}

async function openDashboard(host: Host, onExit: () => void): Promise<DashboardServer | undefined> {
  const { port } = host.settings.dashboard;
  if (port === 0) return undefined;
  const dashboard = new DashboardServer(host, onExit);
  await dashboard.listen(port);
  try {
    writeRunFile(host.folders.data, dashboard);
  } catch (error) {
    const cause = `${host.folders.data} cannot be written to (${fileProblem(error)})`;
    host.log.record('problem', `${cause}, so commands such as "partyline users" will not find this party.`);
  }
  return dashboard;
}

function printEvent(event: ActivityEvent, { json }: ServeOptions): void {
  if (process.stdout.writableLength + process.stderr.writableLength > MOST_UNREAD_BYTES) return;
  if (json) printJson({ event: 'activity', ...event });
  if (event.kind === 'problem') warn(describeEvent(event));
  else if (!json) print(`${new Date(event.time).toTimeString().slice(0, 8)}  ${describeEvent(event)}`);
}
