import type { Table } from '#shared/table/types.ts';
import { nowAndThen } from '../pastime.ts';
import type { Phone } from '../phone.ts';

const LOBBY_POLL_MS = 10_000;

/** The first is the referee. */
export async function seatAll(phones: readonly Phone[], game: string): Promise<Table[]> {
  const [first, ...others] = phones;
  const table = await first.sit({ game });
  for (const phone of phones)
    nowAndThen(phone, LOBBY_POLL_MS, () => phone.stage.meanwhile(phone.readLobby()));
  return [table, ...(await Promise.all(others.map((phone) => phone.sit({ code: table.code }))))];
}
