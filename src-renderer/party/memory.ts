// What the page remembers. A browser may forbid storage, and the page then merely forgets.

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
  muted: memory('localStorage', 'partyline.muted'),
  knownRules: memory('localStorage', 'partyline.knownRules'),
  vilundoPass: memory('localStorage', 'partyline.vilundo.pass'),
  // Phones reload a tab that has been asleep, and these outlive that.
  visitedGame: memory('sessionStorage', 'partyline.visited-game'),
  zappyTeam: memory('sessionStorage', 'partyline.zappy.team'),
  vilundoThreads: memory('sessionStorage', 'partyline.vilundo.threads'),
};
