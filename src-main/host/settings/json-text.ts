// JSON as people write it: with comments and trailing commas.
import { isDeepStrictEqual } from 'node:util';
import { applyEdits, modify, parse, printParseErrorCode, type ParseError } from 'jsonc-parser';
import { isTree, withValues, type Tree } from '#shared/contract/keys.ts';

/** Throws a SyntaxError whose message is a clause that names the line. */
export function parseJsonText(text: string): Tree {
  const errors: ParseError[] = [];
  const value: unknown = parse(text, errors, { allowTrailingComma: true });
  const [first] = errors;
  if (text.trim() === '') throw new SyntaxError('it is empty');
  if (first) {
    const what = printParseErrorCode(first.error)
      .replace(/\B[A-Z]/g, ' $&')
      .toLowerCase();
    throw new SyntaxError(`${what} on line ${text.slice(0, first.offset).split('\n').length}`);
  }
  if (!isTree(value)) throw new SyntaxError('it is not a JSON object');
  return value;
}

/** The text with these values put in by dotted key. Everything else stays, and so do comments where they can. */
export function editJsonText(text: string, values: Readonly<Tree>): string {
  const plain = `${JSON.stringify(withValues(parseJsonText(text), values), undefined, 2)}\n`;
  try {
    const options = { formattingOptions: { insertSpaces: true, tabSize: 2 } };
    const edited = Object.entries(values).reduce(
      (result, [key, value]) => applyEdits(result, modify(result, key.split('.'), value, options)),
      text,
    );
    // An edit in place can miss, as when a key appears twice.
    return isDeepStrictEqual(parseJsonText(edited), parseJsonText(plain)) ? edited : plain;
  } catch {
    return plain;
  }
}
