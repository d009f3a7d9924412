export interface Unsent {
  readonly text: string;
  /** Why it never will be. */
  problem?: string;
}

/** The guest's own lines, until the host has them. */
export class Outbox {
  unsent = $state<Unsent[]>([]);
  readonly #deliver: (text: string) => Promise<void>;

  constructor(deliver: (text: string) => Promise<void>) {
    this.#deliver = deliver;
  }

  say(text: string): void {
    const line = $state<Unsent>({ text });
    this.unsent.push(line);
    this.#deliver(text).then(
      () => this.drop(line),
      (error: unknown) => (line.problem = error instanceof Error ? error.message : String(error)),
    );
  }

  drop(line: Unsent): void {
    this.unsent = this.unsent.filter((other) => other !== line);
  }
}
