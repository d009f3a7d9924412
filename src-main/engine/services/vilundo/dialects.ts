/** Where the original server and its document disagree. Nothing that a client sends tells which it expects. */
export interface Dialect {
  readonly checksumsRoomMessages: boolean;
  readonly refusalsNameTheRoom: boolean;
  readonly tellsTheLeaver: boolean;
  readonly keepsUsersInOneRoom: boolean;
  /** Whether names and messages are UTF-8, not ASCII. */
  readonly isUnicode: boolean;
  /** Matches the text of a message that may be delivered. */
  readonly deliverable: RegExp;
}

export const DIALECTS = {
  document: {
    checksumsRoomMessages: true,
    refusalsNameTheRoom: true,
    tellsTheLeaver: true,
    keepsUsersInOneRoom: true,
    isUnicode: false,
    deliverable: /^[ -~\r]+$/,
  },
  original: {
    checksumsRoomMessages: false,
    refusalsNameTheRoom: false,
    tellsTheLeaver: false,
    keepsUsersInOneRoom: false,
    isUnicode: false,
    deliverable: /^[ -~]+$/,
  },
} satisfies Record<string, Dialect>;

/** What the party page speaks, whichever of those the host has chosen. */
export const PAGE_DIALECT: Dialect = {
  checksumsRoomMessages: false,
  refusalsNameTheRoom: true,
  tellsTheLeaver: true,
  keepsUsersInOneRoom: false,
  isUnicode: true,
  deliverable: /^\P{Cc}+$/u,
};
