import { isTree, type Tree } from '#shared/contract/keys.ts';
import { quote, writtenTwice } from '#files/as-meant.ts';
import { keyIn } from '#files/json-text.ts';
import { notesOn } from '#files/stored-file.ts';
import { faultIn, leafAt, type Sifted } from './catalogue.ts';
import { CLOSED, closedBecauseOf, mayBeRule } from './door.ts';
import { isGroup, parseSettings } from './spelt-keys.ts';
import { entriesIn, meantValue } from './written-value.ts';

/**
 * Takes the good values out of a file's text. A bad one costs only itself, but a lost rule closes the door.
 * Throws a SyntaxError that names the line.
 */
export function sift(text: string, source: string): Sifted {
  const { values, warnings }: Sifted = { values: {}, warnings: [] };
  const note = notesOn(source, (sentence) => warnings.push(sentence));
  const lostRules: string[] = [];

  const ignore = (key: string, written: unknown, clause: string): void => {
    note(`${key} ${clause} is ignored`);
    if (mayBeRule(key, written)) lostRules.push(key);
  };
  const take = (key: string, written: unknown): void => {
    const value = meantValue(key, written, note);
    const fault = faultIn(key, value);
    if (fault) ignore(key, written, `${fault}, so ${leafAt(key) ? quote(written) : 'it'}`);
    else if (!opensDoor(key, written, value)) values[key] = value;
    else {
      lostRules.push(key);
      if (entriesIn(value).length > 0) values[key] = value;
    }
  };
  const visit = (group: Tree, groupKey: string): void => {
    for (const [name, written] of Object.entries(group)) {
      const key = keyIn(groupKey, name);
      if (key === 'formatVersion') continue;
      if (!isGroup(key)) take(key, written);
      else if (isTree(written)) visit(written, key);
      else ignore(key, written, `must be a group of settings in { }, so ${quote(written)}`);
    }
  };

  const tree = parseSettings(text, (key) => {
    note(writtenTwice(key));
    if (mayBeRule(key, true)) lostRules.push(key);
  });
  visit(tree, '');
  if (lostRules.length === 0) return { values, warnings };
  return { values: { ...values, ...CLOSED }, warnings: [...warnings, closedBecauseOf(source)] };
}

/** Whether a list lets in more, for want of its bad entries. An allow-list does so only once it is empty. */
function opensDoor(key: string, written: unknown, value: unknown): boolean {
  if (key !== 'access.bans' && key !== 'access.allowList') return false;
  const kept = entriesIn(value).length;
  return kept < entriesIn(written).length && (key === 'access.bans' || kept === 0);
}
