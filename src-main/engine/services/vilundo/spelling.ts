// Phones write in every script, and Vilundo's own clients read only ASCII.
import { LONGEST_MESSAGE_BYTES } from '#shared/games/vilundo/packets.ts';

/** Accents are dropped, punctuation is straightened, and whatever else ASCII lacks becomes `?`. */
export function inAscii(text: string): string {
  return text
    .normalize('NFKD')
    .replace(/[\p{M}\p{Cf}\p{Emoji_Modifier}]/gu, '')
    .replace(/[‘’]/g, "'")
    .replace(/[“”„]/g, '"')
    .replace(/\p{Pd}/gu, '-')
    .replace(/[^ -~\r]/gu, '?')
    .slice(0, LONGEST_MESSAGE_BYTES)
    .replace(/^$/, '?');
}
