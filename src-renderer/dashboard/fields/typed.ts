import type { Field } from '#shared/contract/fields.ts';
import { formatBytes, formatNumber, utf8Length } from '#shared/text.ts';

/** Takes a value. If it is refused, returns why. */
export type Commit = (value: unknown) => Promise<string | undefined>;

const WHOLE_NUMBER = /^-?(\d+|\d{1,3}([,.'\s]\d{3})+)$/;

/** What was typed, as the value to send. Anything that is no number stays text, for the host to refuse. */
export function valueOf({ kind }: Field, text: string): unknown {
  const isNumber = kind !== 'text' && WHOLE_NUMBER.test(text.trim());
  return isNumber ? Number(text.replace(/[^-\d]/g, '')) : text;
}

export function textOf({ kind }: Field, value: unknown): string {
  if (typeof value === 'number') return kind === 'number' ? formatNumber(value) : String(value);
  return typeof value === 'string' ? value : '';
}

/** What to say under a box as the operator types: a unit, or how much room is left. */
export function gaugeOf(field: Field, text: string): { words: string; isOver: boolean } | undefined {
  if (field.kind === 'text') {
    const length = utf8Length(text);
    const isShown = field.key === 'brand' || length > field.maxBytes * 0.75;
    const words = `${formatNumber(length)} of ${formatNumber(field.maxBytes)} bytes`;
    return isShown ? { words, isOver: length > field.maxBytes } : undefined;
  }
  if (field.kind !== 'number' || !field.unit) return undefined;
  const amount = Number(valueOf(field, text));
  const isLarge = field.unit.startsWith('bytes') && amount >= 1024;
  return { words: isLarge ? `${field.unit} (${formatBytes(amount)})` : field.unit, isOver: false };
}
