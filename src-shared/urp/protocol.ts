// The numbers of the User Relay Protocol, version 1.0.

export const VERSION = 1;
export const REVISION = 0;
export const DEFAULT_PORT = { tcp: 9690, webSocket: 9691, secureWebSocket: 9692 } as const;
export const WEB_SOCKET_PATH = '/urp';

export const BRAND_FIELD_BYTES = 64;
/** One real client shows no brand unless a zero byte follows it. */
export const MAX_BRAND_BYTES = BRAND_FIELD_BYTES - 1;

export const USER_PACKET = {
  make: 0x80,
  join: 0x81,
  quit: 0x82,
  broadcast: 0x83,
  send: 0x84,
  set: 0x85,
  get: 0x86,
  kick: 0x87,
} as const;

export const RELAY_PACKET = {
  welcome: 0x00,
  text: 0x01,
  made: 0x02,
  joined: 0x03,
  left: 0x04,
  role: 0x05,
  value: 0x06,
} as const;

export const ROLE = { connected: 1, member: 2, host: 3 } as const;
export type Role = keyof typeof ROLE;

/** The status codes of R2U_MADE. */
export const OUTCOME = {
  made: 0x01,
  joined: 0x02,
  'wrong-password': 0x11,
  locked: 0x12,
  full: 0x13,
  'too-many-groups': 0x14,
  failed: 0x15,
} as const;
export type Outcome = keyof typeof OUTCOME;

export const GROUP_KEY = { password: 1, flags: 2, maxMembers: 3 } as const;
export const GROUP_FLAG = {
  lock: 0x01,
  noSend: 0x02,
  noBroadcast: 0x04,
  noPeerToPeer: 0x08,
  binary: 0x10,
} as const;
/** The bits of U2R_SETS that choose who hears of the change. */
export const SET_FLAG = { respond: 0x01, notify: 0x02 } as const;

export const NO_LIMIT = 0xffffffff;
