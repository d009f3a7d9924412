import type { Greeting } from '#shared/contract/guests.ts';
import type { Lobby } from '#shared/contract/lobby.ts';
import type { Connection, Session } from '../net/stream/session.ts';
import type { Guests } from '../roster/guests.ts';

const MOST_SHOWN = 64;

/** A page's way of saying that its guest is here. It is told who that is, and says only whether it is hidden. */
export function greetGuest(connection: Connection): Session {
  const { guest } = connection.user;
  const greeting: Greeting | undefined = guest && { ...guest.view, table: guest.table };
  if (greeting) connection.send(Buffer.from(JSON.stringify(greeting)));
  const receive = (bytes: Buffer): void => void (connection.user.isHidden = bytes.at(-1) === 1);
  return { unfinishedBytes: 0, receive, closed: () => undefined };
}

export function presentGuests(guests: Guests): Pick<Lobby, 'guests' | 'guestCount'> {
  const present = [...guests].filter(({ users, isScreen }) => users.size > 0 && !isScreen);
  return { guests: present.slice(-MOST_SHOWN).map(({ view }) => view), guestCount: present.length };
}
