// Control characters drive terminals and forge log lines; direction overrides make text read backwards.
const UNPRINTABLE = /[\p{Cc}\p{Zl}\p{Zp}\u202a-\u202e\u2066-\u2069]/gu;

/** Somebody else's text, made safe for one line of a log, a terminal or a page. */
export function printable(text: string, maxLength = 400): string {
  const kept = text.length > maxLength ? `${text.slice(0, maxLength - 1).replace(/\p{Cs}$/u, '')}…` : text;
  return kept.replace(UNPRINTABLE, '\ufffd');
}

export function utf8Length(text: string): number {
  return new TextEncoder().encode(text).length;
}

export function formatNumber(value: number): string {
  return String(value).replace(/\B(?=(\d{3})+$)/g, ',');
}

/** "1 player", "2,000 players" */
export function plural(count: number, noun: string): string {
  return `${formatNumber(count)} ${noun}${count === 1 ? '' : 's'}`;
}

/** "512 B", "1.5 KiB", "20 MiB" */
export function formatBytes(bytes: number): string {
  const units = ['B', 'KiB', 'MiB', 'GiB', 'TiB'];
  const power = Math.min(Math.floor(Math.log2(Math.max(bytes, 1)) / 10), units.length - 1);
  const amount = bytes / 1024 ** power;
  return `${Number(amount.toFixed(power > 0 && amount < 10 ? 1 : 0))} ${units[power] ?? ''}`;
}

/** "45 s", "12 min", "3 h 5 min" */
export function formatDuration(milliseconds: number): string {
  const minutes = Math.floor(milliseconds / 60_000);
  if (minutes < 1) return `${Math.floor(Math.max(milliseconds, 0) / 1000)} s`;
  return minutes < 60 ? `${minutes} min` : `${Math.floor(minutes / 60)} h ${minutes % 60} min`;
}
