import { LOBBY_PATH, TABLE_PATH, type Lobby } from '#shared/contract/lobby.ts';

const TIMEOUT_MS = 8000;

/** Undefined if the operator has turned the page off. Throws if the relay does not answer. */
async function ask<Answer>(path: string): Promise<Answer | undefined> {
  const aborter = new AbortController();
  const timer = setTimeout(() => aborter.abort(), TIMEOUT_MS);
  try {
    const response = await fetch(path, { signal: aborter.signal });
    return response.status === 404 ? undefined : ((await response.json()) as Answer);
  } finally {
    clearTimeout(timer);
  }
}

export function fetchLobby(): Promise<Lobby | undefined> {
  return ask(LOBBY_PATH);
}

export async function findTable(key: string): Promise<number | undefined> {
  return (await ask<{ gid?: number }>(`${TABLE_PATH}?key=${encodeURIComponent(key)}`))?.gid;
}
