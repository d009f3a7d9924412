// Parsers for the options of the benchmark and the soak.
import { InvalidArgumentError } from 'commander';

export function positiveNumber(text: string): number {
  if (Number(text) > 0 && Number.isFinite(Number(text))) return Number(text);
  throw new InvalidArgumentError('Give a number above 0.');
}

export function positiveInteger(text: string): number {
  if (/^[1-9]\d*$/.test(text)) return Number(text);
  throw new InvalidArgumentError('Give a whole number above 0.');
}

/** A section of `--help` that lists names with a line on each. */
export function helpList(title: string, items: readonly { name: string; summary: string }[]): string {
  const width = Math.max(...items.map(({ name }) => name.length));
  return [`\n${title}:`, ...items.map(({ name, summary }) => `  ${name.padEnd(width)}  ${summary}`)].join(
    '\n',
  );
}
