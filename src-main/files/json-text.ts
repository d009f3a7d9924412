// JSON as people write it: see "How files are read" in docs/settings.md.
import { isDeepStrictEqual } from 'node:util';
import { parseTree, printParseErrorCode, type Node, type ParseError } from 'jsonc-parser';
import { isTree, type Tree } from '#shared/contract/keys.ts';
import { mendJson } from './mend-json.ts';

/** Hears the dotted key of each value that is written twice, and differently. */
export type OnRepeat = (key: string) => void;

/** Throws a SyntaxError whose message is a clause that names the line. */
export function parseJsonText(text: string, onRepeat: OnRepeat = () => undefined): Tree {
  let value: unknown;
  try {
    value = valueOf(syntaxOf(mendJson(text)), '', onRepeat);
  } catch (error) {
    throw error instanceof RangeError ? new SyntaxError('it is nested too deeply') : error;
  }
  if (!isTree(value)) throw new SyntaxError('it is not a JSON object');
  return value;
}

/** The syntax tree of mended text. */
function syntaxOf(text: string): Node {
  const errors: ParseError[] = [];
  const root = parseTree(text, errors, { allowTrailingComma: true });
  for (const { error, offset } of errors) {
    const name = printParseErrorCode(error);
    const lines = text.slice(0, offset).split('\n');
    // The end of a line does for a comma.
    if (name === 'CommaExpected' && lines.at(-1)?.trim() === '') continue;
    // A brace too many at the very end can hide nothing.
    if (name === 'EndOfFileExpected' && /^[\s}\],]*$/.test(text.slice(offset))) continue;
    if (text.trim() === '') break;
    throw new SyntaxError(`${name.replace(/\B[A-Z]/g, ' $&').toLowerCase()} on line ${lines.length}`);
  }
  if (!root) throw new SyntaxError('it is empty');
  return root;
}

/** An object of these properties. Where a name comes twice, groups and lists are joined; of other values the last wins. */
export function joined(properties: [string, unknown][], key: string, onRepeat: OnRepeat): Tree {
  const values = new Map<string, unknown>();
  for (const [name, value] of properties) {
    values.set(name, values.has(name) ? both(values.get(name), value, keyIn(key, name), onRepeat) : value);
  }
  return Object.fromEntries(values);
}

export function keyIn(key: string, name: string): string {
  return key ? `${key}.${name}` : name;
}

function both(first: unknown, second: unknown, key: string, onRepeat: OnRepeat): unknown {
  if (isTree(first) && isTree(second))
    return joined([...Object.entries(first), ...Object.entries(second)], key, onRepeat);
  if (!Array.isArray(first) || !Array.isArray(second)) {
    if (!isDeepStrictEqual(first, second)) onRepeat(key);
    return second;
  }
  const known = new Set(first.map((item) => JSON.stringify(item)));
  return first.concat(second.filter((item) => !known.has(JSON.stringify(item))));
}

function valueOf(node: Node, key: string, onRepeat: OnRepeat): unknown {
  const children = node.children ?? [];
  if (node.type === 'array') return children.map((child) => valueOf(child, key, onRepeat));
  if (node.type !== 'object') return node.value;
  const properties = children.map(({ children: [name, value] = [] }): [string, unknown] => [
    String(name?.value),
    value && valueOf(value, keyIn(key, String(name?.value)), onRepeat),
  ]);
  return joined(properties, key, onRepeat);
}
