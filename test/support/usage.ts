// What another process costs, as each system tells it.
import { execFile } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { promisify } from 'node:util';

export interface Usage {
  readonly cpuSeconds: number;
  readonly memoryBytes: number;
  /** Where the system keeps no record of the peak, this is the memory now. */
  readonly peakMemoryBytes: number;
}

const run = promisify(execFile);
const KIB = 1024;
/** Fixed by Linux's interface, whatever the kernel's own tick. */
const TICKS_A_SECOND = 100;

export async function usageOf(pid: number): Promise<Usage> {
  if (process.platform === 'linux') return fromProc(pid);
  return process.platform === 'win32' ? fromPowerShell(pid) : fromPs(pid);
}

/** Only Linux says. */
export function descriptorsOf(pid: number): number | undefined {
  return process.platform === 'linux' ? readdirSync(`/proc/${pid}/fd`).length : undefined;
}

function fromProc(pid: number): Usage {
  const status = readFileSync(`/proc/${pid}/status`, 'utf8');
  const bytes = (field: string): number => Number(new RegExp(`${field}:\\s*(\\d+)`).exec(status)?.[1]) * KIB;
  const afterName = readFileSync(`/proc/${pid}/stat`, 'utf8').replace(/^.*\) /, '');
  const [user, system] = afterName.split(' ').slice(11, 13);
  const cpuSeconds = (Number(user) + Number(system)) / TICKS_A_SECOND;
  return { cpuSeconds, memoryBytes: bytes('VmRSS'), peakMemoryBytes: bytes('VmHWM') };
}

async function fromPs(pid: number): Promise<Usage> {
  const { stdout } = await run('ps', ['-o', 'time=', '-o', 'rss=', '-p', String(pid)]);
  const [time = '', kib] = stdout.trim().split(/\s+/);
  const cpuSeconds = time.split(':').reduce((sum, part) => sum * 60 + Number(part), 0);
  return { cpuSeconds, memoryBytes: Number(kib) * KIB, peakMemoryBytes: Number(kib) * KIB };
}

async function fromPowerShell(pid: number): Promise<Usage> {
  const script = `$p = Get-Process -Id ${pid}; $p.TotalProcessorTime.Ticks; $p.WorkingSet64; $p.PeakWorkingSet64`;
  const { stdout } = await run('powershell', ['-NoProfile', '-Command', script]);
  const [ticks = NaN, memoryBytes = NaN, peakMemoryBytes = NaN] = stdout.trim().split(/\s+/).map(Number);
  return { cpuSeconds: ticks / 1e7, memoryBytes, peakMemoryBytes };
}
