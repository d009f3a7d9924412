/** Where the original server and its document disagree. Nothing that a client sends tells which it expects. */
export interface Dialect {
  readonly checksumsRoomMessages: boolean;
  readonly refusalsNameTheRoom: boolean;
  readonly tellsTheLeaver: boolean;
  readonly keepsUsersInOneRoom: boolean;
  /** Matches the text of a message that may be delivered. */
  readonly deliverable: RegExp;
}

export const DIALECTS = {
  document: {
    checksumsRoomMessages: true,
    refusalsNameTheRoom: true,
    tellsTheLeaver: true,
    keepsUsersInOneRoom: true,
    deliverable: /^[ -~\r]+$/,
  },
  original: {
    checksumsRoomMessages: false,
    refusalsNameTheRoom: false,
    tellsTheLeaver: false,
    keepsUsersInOneRoom: false,
    deliverable: /^[ -~]+$/,
  },
} satisfies Record<string, Dialect>;
