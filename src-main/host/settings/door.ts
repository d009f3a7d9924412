// A rule on who may join that cannot be read closes the door, since ignoring it would open it.
import { folded, speaksOfAccess } from '#files/spelling.ts';
import { leafAt } from './catalogue.ts';

export const CLOSED = { 'access.closed': true };

const REMARK = /^([_$/#]|(comment|note|description)s?$)/i;
const KEY_AND_WORD = /([a-z][\w.-]{0,40})["'”’]?\s*[:=]\s*["'“‘]?(\w*)/gi;
const ADDRESS = /\d{1,3}\.\d[\d.*/-]*|[\da-f]{0,4}:[\da-f]{0,4}:[\da-f:/]*/gi;

export function closedBecauseOf(source: string, when: 'now' | 'next start' = 'now'): string {
  return `No new players ${when === 'now' ? 'are let in' : 'will be let in after the next start'}, because ${source} may hold a rule on who can join that could not be read: mend it, or let them in from the dashboard.`;
}

/** Whether this, which is being ignored, may have been meant to keep somebody out. */
export function mayBeRule(key: string, written: unknown): boolean {
  const isEmpty = written === null || ['""', '[]', '{}'].includes(JSON.stringify(written));
  const isRemark = REMARK.test(key.slice(key.lastIndexOf('.') + 1));
  const isOtherSetting = leafAt(key) !== undefined && !key.startsWith('access.');
  if (isEmpty || isRemark || isOtherSetting) return false;
  return speaksOfAccess(key) || (typeof written === 'object' && rulesIn(JSON.stringify(written)).length > 0);
}

/** Whether text that cannot be parsed says anything on who may join that the known text does not. */
export function hasNewRules(damaged: string, known: string): boolean {
  const isCutOff = known.startsWith(damaged);
  if (isCutOff || !speaksOfAccess(damaged)) return false;
  const knownRules = new Set([...rulesIn(known), ...(known.match(ADDRESS) ?? [])]);
  return [...rulesIn(damaged), ...(damaged.match(ADDRESS) ?? [])].some((rule) => !knownRules.has(rule));
}

function rulesIn(text: string): string[] {
  return [...text.matchAll(KEY_AND_WORD)].flatMap(([, key = '', word]) =>
    speaksOfAccess(key) ? `${folded(key)}:${word}` : [],
  );
}
