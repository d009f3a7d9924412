import { printable } from '#shared/text.ts';

export function print(line = ''): void {
  process.stdout.write(`${line}\n`);
}

export function printJson(value: unknown): void {
  print(JSON.stringify(value));
}

export function warn(sentence: string): void {
  process.stderr.write(`Warning: ${sentence}\n`);
}

/** Rows in aligned columns. */
export function printTable(rows: readonly (readonly (string | number | undefined)[])[]): void {
  const texts = rows.map((row) => row.map((cell) => printable(String(cell ?? ''))));
  const widths = texts.reduce<number[]>(
    (most, row) => row.map((cell, at) => Math.max(cell.length, most[at] ?? 0)),
    [],
  );
  for (const row of texts)
    print(
      row
        .map((cell, at) => cell.padEnd(widths[at] ?? 0))
        .join('  ')
        .trimEnd(),
    );
}
