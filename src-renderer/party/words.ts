import { UrpError, type ErrorCode } from '#shared/urp/client/errors.ts';

export const RECONNECTING = 'Reconnecting… Check that you are on the party’s Wi-Fi.';

const PROBLEMS: Partial<Record<ErrorCode, string>> = {
  'wrong-password': 'That PIN is not right. Ask somebody at the table.',
  locked: 'That table is locked.',
  full: 'That table is full.',
  'no-such-table': 'No table with that code is open. Check the code, or start a table of your own.',
  failed: 'That table cannot be joined just now. Wait a moment, then try again.',
  removed: 'You were removed from that table.',
  'table-closed': 'That table has closed.',
  'too-many-groups': 'There is no room for another table. Join one that is open.',
  'address-full': 'Too many tabs are open. Close the party’s other tabs.',
};

/** Undefined if the connection is at fault, so that trying again may help. */
export function refusalIn(error: unknown): string | undefined {
  return error instanceof UrpError ? PROBLEMS[error.code] : undefined;
}

/** "Ada", "Ada and Ben", "Ada, Ben and 3 more" */
export function listOfNames(names: readonly string[], count: number): string {
  const shown = names.slice(0, 2);
  const others = count - shown.length;
  return others > 0 ? `${shown.join(', ')} and ${others} more` : shown.join(' and ');
}
