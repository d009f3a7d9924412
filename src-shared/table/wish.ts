import { isSecret, visibleName } from '../contract/guests.ts';
import { UrpError } from '../urp/client/errors.ts';
import { randomToken } from '../urp/client/identity.ts';
import { LONGEST_GAME_NAME, LONGEST_PIN } from './limits.ts';
import type { Wish } from './sitting.ts';
import type { JoinTableOptions } from './types.ts';

function insist(condition: boolean, message: string): void {
  if (!condition) throw new UrpError('bad-argument', message);
}

function isText(value: unknown, longest: number): boolean {
  return value === undefined || (typeof value === 'string' && value.length <= longest);
}

/** Checks a game's options, which may come from plain JavaScript. */
export function wishOf({ game, code, pin, name, secret = randomToken(), as }: JoinTableOptions): Wish {
  insist(
    isText(game, LONGEST_GAME_NAME),
    `A game’s name is text of at most ${LONGEST_GAME_NAME} characters.`,
  );
  insist(
    code !== undefined || Boolean(game),
    'Give a `game` to start a table, or the `code` of one to join.',
  );
  insist(code === undefined || /^\d{1,10}$/.test(String(code).trim()), 'A table’s code is a whole number.');
  insist(isText(pin, LONGEST_PIN), `A PIN is text of at most ${LONGEST_PIN} characters, such as '0042'.`);
  insist(isSecret(secret), 'A secret is text of 16 to 64 characters.');
  insist(
    isText(name, Infinity) && (!name || visibleName(name) !== ''),
    'A name needs a letter that can be seen.',
  );
  insist([undefined, 'player', 'screen'].includes(as), "`as` is 'player' or 'screen'.");
  return {
    guest: { secret, name: name ? visibleName(name) : undefined, isScreen: as === 'screen' },
    game: game || undefined,
    code: code === undefined ? undefined : Number(code),
    pin: pin || undefined,
    mayMove: true,
    isListed: true,
    isHidden: false,
    mayReferee: true,
  };
}
