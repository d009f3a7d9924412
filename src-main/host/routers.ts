// Which adapters lead to a router. The system's routing table says so, and reading it sends no packet.
import { execFile } from 'node:child_process';
import { readFile } from 'node:fs/promises';
import { win32 } from 'node:path';
import { promisify } from 'node:util';

const PATIENCE_MS = 2000;

/** A default route. */
export interface Router {
  /** The adapter that leads to it: by name, or on Windows by address. */
  readonly via: string;
  /** As the table spells it. */
  readonly gateway: string;
}

const LINUX_ROW = /^(?<via>\S+)\s+0{8}\s+(?<gateway>\w{8})(?:\s+\w+){3}\s+(?<metric>-?\d+)\s+0{8}\s/gm;
/** The headings are translated, so the figures alone are read. Persistent routes have a column fewer. */
const WINDOWS_ROW =
  /^ *0\.0\.0\.0 +0\.0\.0\.0 +(?<gateway>\S.*?) +(?<via>(?:\d+\.){3}\d+) +(?<metric>\d+)\s*$/gm;
/** A gateway of `link#5` is no router. The rows come in order of preference. */
const BSD_ROW = /^default +(?<gateway>[\d.]+) +\S+ +(?:\d+ +)*(?<via>[a-z]\S*)/gm;

/** The preferred one first. */
export function routersIn(table: string, platform: string): Router[] {
  const row = platform === 'linux' ? LINUX_ROW : platform === 'win32' ? WINDOWS_ROW : BSD_ROW;
  return [...table.matchAll(row)]
    .map(({ groups = {} }) => groups)
    .sort((a, b) => Number(a.metric ?? 0) - Number(b.metric ?? 0))
    .map(({ via = '', gateway = '' }) => ({ via, gateway }));
}

/** Rejects where the table cannot be read. */
export async function readRouters(): Promise<Router[]> {
  return routersIn(await readTable(), process.platform);
}

async function readTable(): Promise<string> {
  if (process.platform === 'linux') return readFile('/proc/net/route', 'latin1');
  const [program, ...args]: [string, ...string[]] =
    process.platform === 'win32'
      ? [win32.join(process.env.SystemRoot ?? 'C:\\Windows', 'System32', 'route.exe'), 'print', '-4']
      : [process.platform === 'darwin' ? '/usr/sbin/netstat' : 'netstat', '-rn', '-f', 'inet'];
  const { stdout } = await promisify(execFile)(program, args, { timeout: PATIENCE_MS, windowsHide: true });
  return stdout;
}
