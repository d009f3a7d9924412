/** Every IPC channel. All but `command` carry the id of a subscription first. */
export const CHANNELS = {
  /** Page to main, answered with a `Reply`. */
  command: 'partyline:command',
  subscribe: 'partyline:subscribe',
  unsubscribe: 'partyline:unsubscribe',
  /** Main to page. The next is not sent until the page has answered with `taken`. */
  snapshot: 'partyline:snapshot',
  taken: 'partyline:taken',
} as const;
