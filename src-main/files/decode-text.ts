export interface DecodedText {
  /** With plain line ends. */
  readonly text: string;
  /** A sentence to follow the file's name, if its encoding had to be guessed and the result looks wrong. */
  readonly doubt?: string;
}

/** In bytes read as Latin-1: one character of UTF-8, or else one byte that cannot be. */
const NON_ASCII = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\xff]/g;

/** The text of a file, in whichever encoding an editor saved it. */
export function decodeText(bytes: Uint8Array): DecodedText {
  const { text, doubt } = decode(bytes);
  return { text: text.replace(/^\ufeff+/, '').replace(/\r+\n?/g, '\n'), ...(doubt && { doubt }) };
}

function decode(bytes: Uint8Array): DecodedText {
  const [first, second] = bytes;
  // Without a byte-order mark, UTF-16 shows by the zero half of its first character: these files start in ASCII.
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return { text: as('utf-16le', bytes) };
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return { text: as('utf-16be', bytes) };

  const raw = Buffer.from(bytes).toString('latin1');
  const characters = raw.match(NON_ASCII) ?? [];
  const strays = characters.filter((character) => character.length === 1).length;
  if (strays * 2 <= characters.length) {
    // UTF-8, perhaps with a few bytes pasted in from elsewhere.
    const mended = (character: string): string =>
      as(character.length > 1 ? 'utf-8' : 'windows-1252', Buffer.from(character, 'latin1'));
    return { text: raw.replace(NON_ASCII, mended) };
  }
  // Western words rarely have three accents in a row. Cyrillic, Chinese, Japanese and Korean ones look so.
  const line = raw.split('\n').findIndex((text) => /[\x80-\xff]{3}|([\x81-\x9f].){3}/.test(text)) + 1;
  const doubt = `is not UTF-8, and line ${line} looks wrong as Windows-1252: save the file as UTF-8.`;
  return { text: as('windows-1252', bytes), ...(line > 0 && { doubt }) };
}

function as(encoding: string, bytes: Uint8Array): string {
  // Without `stream`, some versions of Node take Windows-1252 for Latin-1, and lose the euro sign and curly quotes.
  return new TextDecoder(encoding, { ignoreBOM: true }).decode(bytes, { stream: true });
}
