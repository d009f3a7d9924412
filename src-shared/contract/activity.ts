export type ActivityKind =
  | 'arrived' // a player connected
  | 'left' // a player is gone, and why
  | 'refused' // a connection, request or message was not accepted, and why
  | 'game' // something happened in a group or game
  | 'system' // hosting and settings
  | 'problem'; // the operator may need to act

/** One thing that happened, in a plain sentence that is safe to print. */
export interface Happening {
  readonly kind: ActivityKind;
  readonly text: string;
  readonly service?: string;
  readonly userId?: number;
  readonly address?: string;
  /** When it last happened, in milliseconds since 1970. */
  readonly time: number;
  /** How many times: repeats are folded into one. */
  readonly count: number;
}

/** A line of the activity log. One with an id seen before replaces that line. */
export interface ActivityEvent extends Happening {
  readonly id: number;
}

/** The sentence, with how often it happened if that was more than once. */
export function describeEvent({ text, count }: Happening): string {
  return count > 1 ? `${text} (${count} times)` : text;
}
