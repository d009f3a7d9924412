// Turns JSON as people type it into JSON with comments. Every line stays where it is, and sound JSON stays as it is.

/** What follows a string. It tells a quote that ends one from a quote within it. */
const END = String.raw`(?=\s*(?:[,:\]}#]|/[/*]|$))`;
const STRING = String.raw`"(?:[^"\\\n]|\\.)*"`;
const TOKEN = new RegExp(
  [
    String.raw`(?<comment>//.*|/\*[^]*?\*/|#.*)`,
    // In turn: a sound string; one that ends in a backslash, or has an editor's curly quotes; one in single quotes.
    String.raw`(?<quoted>${STRING}${END}|["“”„][^"\n]*?["“”]${END}|['‘’](?:[^\\\n]|\\.)*?['‘’]${END}|${STRING})`,
    String.raw`(?<space>[^\S \t\n]|[\u200b\x1a])`,
    String.raw`(?:[^\s\u200b\x1a{}[\],:"/]|/(?![/*]))+`,
  ].join('|'),
  'gm',
);
/** Comes along when an example is copied from a chat or a manual. No string of JSON begins a line so. */
const FENCE = /(?<=^|\n)[ \t]*```\w*/g;
const LITERAL = /^(true|false|null|-?(0|[1-9]\d*)(\.\d+)?(e[+-]?\d+)?)$/i;
/** A sound escape, or else one character that needs escaping. */
const ESCAPE = /\\(?:["\\/bfnrt]|u[\da-fA-F]{4})|[\\"]|[^ -\uffff]/g;

export function mendJson(text: string): string {
  return text
    .replace(FENCE, '')
    .replace(TOKEN, (token: string, comment?: string, quoted?: string, space?: string) => {
      if (comment) return comment.replace(/^#/, '//');
      if (quoted) return `"${escaped(quoted.slice(1, -1))}"`;
      if (space) return ' ';
      if (token === 'None') return 'null';
      return LITERAL.test(token) ? token.toLowerCase() : JSON.stringify(token);
    });
}

/** A backslash that begins no escape was meant as a backslash. */
function escaped(content: string): string {
  const mended = content.replace(ESCAPE, (found) =>
    found.length > 1 ? found : JSON.stringify(found).slice(1, -1),
  );
  // So were both of those that begin a network path: \\server\share.
  return mended !== content && /^\\\\[^\\]/.test(content) ? `\\\\${mended}` : mended;
}
