import { isDeepStrictEqual } from 'node:util';
import { applyEdits, modify } from 'jsonc-parser';
import { withValues, type Tree } from '#shared/contract/keys.ts';
import { mendJson } from '#files/mend-json.ts';
import { parseSettings } from './spelt-keys.ts';

/** The text with these values put in by dotted key. Everything else stays, and so do comments where they can. */
export function editSettings(text: string, values: Readonly<Tree>): string {
  const plain = `${JSON.stringify(withValues(parseSettings(text), values), undefined, 2)}\n`;
  try {
    const options = { formattingOptions: { insertSpaces: true, tabSize: 2 } };
    const edited = Object.entries(values).reduce(
      (result, [key, value]) => applyEdits(result, modify(result, key.split('.'), value, options)),
      mendJson(text),
    );
    // An edit in place can miss, as when a key appears twice or in another spelling.
    const repeated: string[] = [];
    const isRight = isDeepStrictEqual(
      parseSettings(edited, (key) => repeated.push(key)),
      parseSettings(plain),
    );
    return isRight && !repeated.some((key) => key in values) ? edited : plain;
  } catch {
    return plain;
  }
}
