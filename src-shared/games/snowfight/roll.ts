// What a page needs and the game's own messages lack: who is who, and how the round stands.

export interface Entrant {
  /** Of their entity. */
  readonly id: number;
  readonly name: string;
  /** Only a guest has a colour of their own. */
  readonly color?: string | undefined;
  readonly isBot: boolean;
  readonly health: number;
  readonly hits: number;
  /** From 1, once they are out or the round is over. */
  readonly place?: number | undefined;
}

export interface Roll {
  /** Each new island has a higher number. */
  readonly round: number;
  readonly stage: 'idle' | 'countdown' | 'fight' | 'over';
  /** Until the countdown or the fight ends, if it has an end. */
  readonly msLeft?: number | undefined;
  readonly entrants: readonly Entrant[];
  /** The id of the entrant who is told this. */
  readonly you?: number | undefined;
  /** The guests who have the game open. */
  readonly present: readonly { readonly name: string; readonly color: string }[];
}

export interface SnowfightSpectacle {
  readonly roll: Roll;
  /** A snapshot message of the whole island, in Base64. */
  readonly snapshot: string;
}
