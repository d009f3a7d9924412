const SENTENCES = {
  'wrong-password': 'The password is wrong.',
  locked: 'The group is locked.',
  full: 'The group is full.',
  'too-many-groups': 'The relay has no room for another group.',
  failed: 'The relay refused: there may be no such group.',
  'wrong-role': 'That cannot be done in this role.',
  'bad-argument': 'An argument is not valid.',
  timeout: 'The relay did not answer in time.',
  aborted: 'The request was aborted.',
  unreachable: 'The relay could not be reached.',
  refused: 'The relay hung up before its greeting: it may be full, or closed to this address.',
  'relay-full': 'The relay is full.',
  'relay-closed': 'The relay is letting nobody new in.',
  'address-full': 'The relay has too many connections from this address.',
  'unsupported-version': 'The relay speaks another version of URP.',
  'protocol-error': 'The other end does not speak URP 1.0: check the port.',
  kicked: 'The relay’s operator removed you.',
  banned: 'The relay’s operator banned this address.',
  stopping: 'The relay stopped.',
  'connection-lost': 'The connection to the relay was lost.',
  closed: 'The client is closed.',
  'no-such-table': 'There is no such table.',
  'not-a-table': 'That code belongs to another program’s group.',
  removed: 'You were removed from the table.',
  'table-closed': 'The table has closed.',
  'too-large': 'That is more than a table can hold.',
};

/** Codes never change their meaning, though new ones may be added. */
export type ErrorCode = keyof typeof SENTENCES;

/** Every failure of the client. Programs go by `code`; `message` is for people and may be reworded. */
export class UrpError extends Error {
  override readonly name = 'UrpError';
  readonly code: ErrorCode;

  constructor(code: ErrorCode, message: string = SENTENCES[code], cause?: unknown) {
    super(message, cause === undefined ? undefined : { cause });
    this.code = code;
  }
}

export function unreachable(url: string, cause: unknown): UrpError {
  const advice = 'check the address, and that it is running';
  return new UrpError('unreachable', `No relay answers at ${url.replace(/\?.*/, '')}: ${advice}.`, cause);
}
