// What the page remembers. A browser may forbid storage, and the page then merely forgets.

/** Games on the shelf read this key, so it is part of the page's contract. */
const NAME_KEY = 'partyline.name';

interface Memory {
  read(): string | undefined;
  write(text: string | undefined): void;
}

function memory(storage: 'localStorage' | 'sessionStorage', key: string): Memory {
  return {
    read() {
      try {
        return window[storage].getItem(key) ?? undefined;
      } catch {
        return undefined;
      }
    },
    write(text) {
      try {
        if (text === undefined) window[storage].removeItem(key);
        else window[storage].setItem(key, text);
      } catch {
        // Forgetting is harmless.
      }
    },
  };
}

export const remembered = {
  name: memory('localStorage', NAME_KEY),
  muted: memory('localStorage', 'partyline.muted'),
  knownRules: memory('localStorage', 'partyline.knownRules'),
  visitedGame: memory('sessionStorage', 'partyline.visited-game'),
  vilundoPass: memory('localStorage', 'partyline.vilundo.pass'),
  // Phones reload a tab that has been asleep, and these outlive that.
  identity: memory('sessionStorage', 'partyline.identity'),
  seat: memory('sessionStorage', 'partyline.seat'),
  dismissal: memory('sessionStorage', 'partyline.dismissal'),
  zappyTeam: memory('sessionStorage', 'partyline.zappy.team'),
  vilundoThreads: memory('sessionStorage', 'partyline.vilundo.threads'),
};

/** `crypto.randomUUID` needs a secure context, which a LAN party is not. */
export function randomToken(): string {
  return Array.from(crypto.getRandomValues(new Uint8Array(16)), (byte) => (byte % 32).toString(32)).join('');
}
