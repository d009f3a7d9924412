import { FIELDS } from './catalogue.ts';

const SWITCH_WORDS = new Map([
  ...['true', 'yes', 'on', '1'].map((word) => [word, true] as const),
  ...['false', 'no', 'off', '0'].map((word) => [word, false] as const),
]);

export function switchValue(text: string): boolean | undefined {
  return SWITCH_WORDS.get(text.trim().toLowerCase());
}

/** What this text means as a value for that setting. Text that means nothing stays text, for the schema to refuse. */
export function typedValue(key: string, text: string): unknown {
  switch (FIELDS.find((field) => field.key === key)?.kind) {
    case 'toggle':
      return switchValue(text) ?? text;
    case 'number':
    case 'port':
      return /^\s*[+-]?\d+\s*$/.test(text) ? Number(text) : text;
    case 'list':
      return listIn(text);
    default:
      return text;
  }
}

function listIn(text: string): unknown {
  if (!text.trimStart().startsWith('[')) return text.split(',').flatMap((item) => item.trim() || []);
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}
