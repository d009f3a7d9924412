import { LONGEST_CHAT_LINE, MOST_STATE_BYTES } from '#shared/table/limits.ts';
import type { Refusal } from '#shared/table/notes.ts';
import { formatBytes, formatNumber } from '#shared/text.ts';

/** Every way in which the keeper says no. */
export const NO = {
  suchTable: {
    code: 'no-such-table',
    message: 'There is no such table: check the code, or start a new one.',
  },
  notATable: {
    code: 'not-a-table',
    message: 'That code belongs to another program’s group, not to a table.',
  },
  tooManyTries: { code: 'failed', message: 'Too many tries have failed: wait a moment, then try again.' },
  pin: { code: 'wrong-password', message: 'The PIN is wrong.' },
  seat: { code: 'full', message: 'The table is full.' },
  moreTables: { code: 'too-many-groups', message: 'The party has no room for another table.' },
  moreConnections: { code: 'address-full', message: 'This guest has too many pages open: close one.' },
  removed: { code: 'removed', message: 'You were removed from the table.' },
  kicked: { code: 'kicked', message: 'The host removed you from the party.' },
  banned: { code: 'banned', message: 'The host banned you from the party.' },
  stopping: { code: 'stopping', message: 'The host stopped the party.' },
  left: { code: 'closed', message: 'You have left the table.' },
  closed: { code: 'table-closed', message: 'The host closed the table.' },
  moreState: {
    code: 'too-large',
    message: `A table’s state holds at most ${formatBytes(MOST_STATE_BYTES)}. Use send for what need not be kept.`,
  },
  memory: { code: 'too-large', message: 'The party’s tables together hold all that they may.' },
  longerLine: {
    code: 'too-large',
    message: `A line holds at most ${formatNumber(LONGEST_CHAT_LINE)} characters.`,
  },
  say: { code: 'wrong-role', message: 'Only its players decide who sees a table.' },
  right: { code: 'wrong-role', message: 'Only a player who sat down before them can remove somebody.' },
} satisfies Record<string, Refusal>;
