import { availableParallelism, loadavg } from 'node:os';
import { formatNumber } from '#shared/text.ts';

export const KIB = 1024;
export const MIB = 1024 * KIB;

/** The value that this share of them does not exceed, or NaN if there are none. */
export function percentile(values: ArrayLike<number>, share: number): number {
  return Float64Array.from(values).sort()[Math.ceil(values.length * share) - 1] ?? NaN;
}

export const median = (values: ArrayLike<number>): number => percentile(values, 0.5);

/** Three significant digits, or every whole one. */
export function formatFigure(value: number): string {
  if (!Number.isFinite(value)) return '-';
  return Math.abs(value) >= 100 ? formatNumber(Math.round(value)) : String(Number(value.toPrecision(3)));
}

/** Delays measured beside other work say little. Windows keeps no load average, so it never warns. */
export function warnIfBusy(): void {
  const [load = 0] = loadavg();
  if (load < availableParallelism()) return;
  console.log(
    `This computer is busy (a load of ${load.toFixed(1)}), so delays will be longer than they should.`,
  );
}
