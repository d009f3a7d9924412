export class Emitter<Events> {
  // The lists are replaced, never changed, so a listener may add or remove others.
  readonly #listeners: { [Name in keyof Events]?: { call: (detail: Events[Name]) => void }[] } = {};

  on<Name extends keyof Events>(event: Name, listener: (detail: Events[Name]) => void): () => void {
    const entry = { call: listener };
    this.#listeners[event] = [...(this.#listeners[event] ?? []), entry];
    return () => {
      this.#listeners[event] = (this.#listeners[event] ?? []).filter((other) => other !== entry);
    };
  }

  emit<Name extends keyof Events>(event: Name, detail: Events[Name]): void {
    for (const { call } of this.#listeners[event] ?? []) {
      try {
        call(detail);
      } catch (error) {
        // It is still reported as uncaught, but costs no other listener its event.
        queueMicrotask(() => {
          throw error;
        });
      }
    }
  }
}
