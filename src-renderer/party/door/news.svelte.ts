import { LOBBY_PATH, type Lobby } from '#shared/contract/lobby.ts';

const POLL_MS = 2000;
const TIMEOUT_MS = 8000;

/** What is going on at the party, as fresh as whoever shows it needs it. */
export class News {
  lobby = $state.raw<Lobby>();
  /** The operator has turned the party page off. */
  isOff = $state(false);

  /** For an effect: keeps asking until the function that it returns is called. */
  follow(everyMs = POLL_MS): () => void {
    let isWanted = true;
    const poll = async (): Promise<void> => {
      if (!isWanted) return;
      if (!document.hidden) await this.refresh();
      setTimeout(poll, everyMs);
    };
    void poll();
    return () => (isWanted = false);
  }

  async refresh(): Promise<Lobby | undefined> {
    const aborter = new AbortController();
    const timer = setTimeout(() => aborter.abort(), TIMEOUT_MS);
    try {
      const response = await fetch(LOBBY_PATH, { signal: aborter.signal });
      this.isOff = response.status === 404;
      if (response.ok) this.lobby = (await response.json()) as Lobby;
    } catch {
      // The guest's own connection tells of an outage, which old news must not hide.
      this.isOff = false;
    }
    clearTimeout(timer);
    return this.lobby;
  }
}
