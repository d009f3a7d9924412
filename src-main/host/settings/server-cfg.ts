// The reference server's `server.cfg`, so that its operators can switch.
import { resolve } from 'node:path';
import { printable } from '#shared/text.ts';
import { switchValue } from '#files/as-meant.ts';
import { faultIn, type Sifted } from './catalogue.ts';
import { CLOSED, closedBecauseOf, hasNewRules } from './door.ts';
import { typedValue } from './written-value.ts';

const SETTING_OF = new Map([
  ['users', 'limits.maxUsers'],
  ['brand', 'brand'],
  ['port', 'services.urp.ports.referenceTcp'],
  ['urp-port', 'services.urp.ports.referenceTcp'],
  ['ws-port', 'services.urp.ports.referenceWebSocket'],
  ['wss-port', 'services.urp.ports.referenceSecureWebSocket'],
  ['uids', 'ids.users'],
  ['gids', 'ids.groups'],
  ['ssl-certificate', 'tls.certificate'],
  ['ssl-private-key', 'tls.privateKey'],
]);
const ID_STYLES = new Map([
  ['monotonic', 'sequential'],
  ['randomized', 'random'],
]);
/** Known, but of no use here: the accept queue is sized for the largest party, and the log has no levels. */
const WITHOUT_EFFECT = ['max-backlog', 'level'];

/** A key, then a value in straight or curly quotes or in none, then perhaps a comment. */
const LINE = /^([\w-]+)\s*:\s*(?:"((?:[^"\\]|\\.)*\\?)"|“([^”]*)”|([^"#]*?))\s*(?:#.*)?$/s;

/** Relative paths start in `folder`. Throws a SyntaxError if the text is not such a file at all. */
export function parseServerCfg(text: string, source: string, folder: string): Sifted {
  const { values, warnings }: Sifted = { values: {}, warnings: [] };
  let isSecure: boolean | undefined;
  let knownLines = 0;
  const ignored: string[] = [];

  const faultInLine = (line: string): string | undefined => {
    const [, spelt, quoted, curled, bare = ''] = LINE.exec(line) ?? [];
    if (spelt === undefined) return 'it is not of the form key: value';
    const name = spelt.toLowerCase();
    const word = quoted?.replace(/\\(")/g, '$1') ?? curled ?? bare;
    const key = SETTING_OF.get(name);
    if (!key && name !== 'ssl-enable' && !WITHOUT_EFFECT.includes(name))
      return `${name} is not a key of server.cfg`;
    knownLines++;
    if (name === 'ssl-enable') {
      isSecure = switchValue(word);
      return isSecure === undefined ? 'ssl-enable must be true or false' : undefined;
    }
    if (!key) return undefined;
    const value = valueOf(key, word, folder);
    const fault = value === undefined ? 'must be monotonic or randomized' : faultIn(key, value);
    if (!fault) values[key] = value;
    return fault && `${name} ${fault}`;
  };

  text.split('\n').forEach((line, index) => {
    const fault = /^\s*(#|$)/.test(line) ? undefined : faultInLine(line.trim());
    if (!fault) return;
    ignored.push(line);
    warnings.push(printable(`Line ${index + 1} of ${source} is ignored: ${fault}.`, 1000));
  });
  if (knownLines === 0 && warnings.length > 0) throw new SyntaxError('it is neither JSON nor a server.cfg');
  if (isSecure === false) values['tls.certificate'] = values['tls.privateKey'] = '';
  if (!hasNewRules(ignored.join('\n'), '')) return { values, warnings };
  return { values: { ...values, ...CLOSED }, warnings: [...warnings, closedBecauseOf(source)] };
}

function valueOf(key: string, word: string, folder: string): unknown {
  if (key.startsWith('ids.')) return ID_STYLES.get(word.toLowerCase());
  return key.startsWith('tls.') && word ? resolve(folder, word) : typedValue(key, word);
}
