// What a person means by the value that they give a setting, in a file or on the command line.
import { isTree } from '#shared/contract/keys.ts';
import { asMeant, quote, type Note } from '#files/as-meant.ts';
import { parseJsonText } from '#files/json-text.ts';
import { folded, isSlipFor } from '#files/spelling.ts';
import { leafAt } from './catalogue.ts';

const DAY = /^(\d{4})[-/.](\d\d?)[-/.](\d\d?)(?:[T\s]+(.+))?$/i;
const TIME = /^(\d\d?):(\d\d)(?::(\d\d)(\.\d+)?)?\s*(?:(Z|UTC|GMT)|([+-]\d\d):?(\d\d)?)?$/i;
const FOR_GOOD = /^(|never|forever|permanent|forgood)$/;

/** Without the bad entries of a list. Whatever else means nothing stays as it is, for the schema to refuse. */
export function meantValue(key: string, written: unknown, note: Note): unknown {
  const leaf = leafAt(key);
  if (!leaf) return written;
  // In "C:\new\tls.pem", JSON sees a new line and a tab.
  if (key.startsWith('tls.') && typeof written === 'string')
    return written.replace(/[\b\f\n\r\t]/g, (escape) => JSON.stringify(escape).slice(1, -1));
  if (leaf.field.kind !== 'list') return asMeant(leaf.schema, written, key, note);
  const entries = entriesIn(written);
  const meant = key === 'access.bans' ? entries.map((ban) => banAsMeant(ban, note)) : entries;
  return asMeant(leaf.schema, meant, key, note);
}

/** As `meantValue`, but nothing is left out or guessed: a list with a bad entry is for the schema to refuse. */
export function typedValue(key: string, text: string): unknown {
  const notes: string[] = [];
  const meant = meantValue(key, text, (clause) => notes.push(clause));
  return notes.length > 0 ? entriesIn(text) : meant;
}

/** What an entry of that list means, or undefined if it is a bad one. */
export function entryOf(key: string, written: unknown): unknown {
  const list = leafAt(key)?.schema.safeParse(meantValue(key, [written], () => undefined)).data;
  return Array.isArray(list) ? list[0] : undefined;
}

/** A list may be written as its only entry, or as text: JSON, or entries between commas. */
export function entriesIn(written: unknown): unknown[] {
  if (typeof written !== 'string') return Array.isArray(written) ? written : [written ?? []].flat();
  if (!/^\s*[[{]/.test(written)) return written.split(/[,;\n]/).flatMap((item) => item.trim() || []);
  try {
    return [parseJsonText(`{ "list": ${written} }`).list].flat();
  } catch {
    return [written];
  }
}

/** A ban whose end cannot be read has none. */
function banAsMeant(written: unknown, note: Note): unknown {
  if (typeof written === 'string') return { address: written };
  if (!isTree(written)) return written;
  const properties = Object.entries(written).flatMap(([name, value]): [string, unknown][] => {
    if (folded(name) === 'ip') return [['address', value]];
    if (!isSlipFor(name, 'until')) return [[name, value]];
    const time = typeof value === 'string' ? timeIn(value.trim()) : undefined;
    if (time) return [['until', time]];
    if (value !== null && !(typeof value === 'string' && FOR_GOOD.test(folded(value))))
      note(`a ban must end at a time such as 2030-01-31 20:00, so the one until ${quote(value)} has no end`);
    return [];
  });
  return Object.fromEntries(properties);
}

/** The year comes first, since 01/02 is two different days. With no zone it is local, and a day lasts to its end. */
function timeIn(text: string): string | undefined {
  const [, year, month = '', day = '', time = '23:59:59'] = DAY.exec(text) ?? [];
  const [, hour, minute, second = '00', fraction = '', utc, hours, minutes = '00'] = TIME.exec(time) ?? [];
  if (year === undefined || hour === undefined) return undefined;
  const date = `${year}-${month.padStart(2, '0')}-${day.padStart(2, '0')}`;
  const zone = utc ? 'Z' : hours ? `${hours}:${minutes}` : '';
  const spelt = `${date}T${hour.padStart(2, '0')}:${minute}:${second}${fraction}${zone}`;
  const moment = new Date(spelt);
  if (Number.isNaN(moment.getTime()) || !new Date(date).toISOString().startsWith(date)) return undefined;
  return zone && hour !== '24' ? spelt : moment.toISOString();
}
