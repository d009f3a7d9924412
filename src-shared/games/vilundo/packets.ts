// What clients and the server say to each other, and the numbers that stand for it on the wire.

export const LONGEST_MESSAGE_BYTES = 2048;
export const TOKEN_BYTES = 16;

/** The client name with which the party page asks for its own dialect. */
export const PAGE_CLIENT = 'Partyline page';

/** The two bytes that begin each packet after the login. */
export const CODES = {
  askMotd: 0x0001,
  motd: 0x0002,
  join: 0x0003,
  joined: 0x0004,
  joinRefused: 0x0005,
  leave: 0x0006,
  left: 0x0007,
  leaveRefused: 0x0008,
  goodbye: 0x0009,
  ping: 0x000a,
  pong: 0x000b,
  askUserInfo: 0x000c,
  userInfo: 0x000d,
  askRoomInfo: 0x000e,
  roomInfo: 0x000f,
  type: 0x0010,
  typing: 0x0011,
  sayInPrivate: 0x0012,
  sentInPrivate: 0x0013,
  saidInPrivate: 0x0015,
  receivedInPrivate: 0x0016,
  sayInRoom: 0x0018,
  sentInRoom: 0x0019,
  saidInRoom: 0x001b,
  receivedInRoom: 0x001c,
  askUserList: 0x1000,
  userList: 0x1001,
  /** Partyline's own, and sent to the party page alone. */
  guide: 0x2000,
};

export const LOGIN_REFUSED = 0xff;
/** In place of a privilege. */
export const NOT_FOUND = 0xff;
/** Added to the kind of a typing notice, which is 0 for a start and 1 for a stop. */
export const PRIVATE_TYPING = 8;
/** The width of a room's id, and of a user's. */
export const TARGET_BYTES = { room: 2, private: 4 };

/** The major version is the high byte. */
export const VERSIONS = { newest: 0x0101, oldest: 0x0100 };

/** In rising order, numbered as on the wire. */
export const PRIVILEGES = { banned: 0, normal: 10, moderator: 30, administrator: 50, developer: 60 };
export type Privilege = keyof typeof PRIVILEGES;

export const LOGIN_REFUSALS = { 'wrong-token': 0, banned: 1, full: 2, other: 3 };
export const JOIN_REFUSALS = {
  'no-such-room': 0,
  privilege: 1,
  banned: 2,
  full: 3,
  other: 4,
  'already-in': 5,
};
export const LEAVE_REFUSALS = { 'no-such-room': 0, 'not-in': 3, 'only-room': 4 };
export const FAREWELLS = { kicked: 128, banned: 129, overload: 130, stopping: 131, error: 132 };

export type LoginRefusal = keyof typeof LOGIN_REFUSALS;
export type JoinRefusal = keyof typeof JOIN_REFUSALS;
export type LeaveRefusal = keyof typeof LEAVE_REFUSALS;
export type Farewell = keyof typeof FAREWELLS;

/** Where something is said: in a room, or to one user. */
export type Scope = 'room' | 'private';

/** What a client sends to get in, in this order. */
type Opening =
  | { readonly type: 'hello' }
  | { readonly type: 'client'; readonly isPage: boolean }
  | { readonly type: 'version'; readonly version: number }
  | { readonly type: 'login'; readonly user: number; readonly token: Uint8Array };

/** About the connection itself. */
type Control =
  | { readonly type: 'motd' }
  | { readonly type: 'ping' | 'pong' | 'received'; readonly id: number }
  | { readonly type: 'quit'; readonly crashed: boolean }
  /** With no lengths on the wire, nothing after this can be understood. The problem is a clause. */
  | { readonly type: 'garbled'; readonly problem: string };

export interface Message {
  readonly type: 'message';
  readonly scope: Scope;
  readonly target: number;
  readonly id: number;
  /** One that is too long is cut to a byte over the limit. */
  readonly text: Uint8Array;
}

export interface Typing {
  readonly type: 'typing';
  readonly scope: Scope;
  readonly target: number;
  readonly started: boolean;
}

export type ChatRequest =
  | Message
  | Typing
  | { readonly type: 'join' | 'leave'; readonly room: number }
  | { readonly type: 'user-info' | 'room-info' | 'user-list'; readonly ids: readonly number[] };

export type Request = Opening | Control | ChatRequest;

export interface Description {
  readonly privilege: Privilege;
  readonly name: string;
}

/** `room` is left out of what is private. */
export interface Delivery {
  readonly from: number;
  readonly room: number | undefined;
  readonly text: Uint8Array;
}

export interface RoomSign {
  readonly id: number;
  readonly name: string;
}

export type Reply =
  /** What a person would be told by the host: their user number, and the rooms that they may join. */
  | { readonly type: 'guide'; readonly me: number; readonly rooms: readonly RoomSign[] }
  | { readonly type: 'hello' | 'server' }
  | { readonly type: 'version'; readonly version: number }
  | { readonly type: 'login-refused'; readonly reason: LoginRefusal }
  | { readonly type: 'motd'; readonly text: string }
  | { readonly type: 'joined' | 'left'; readonly user: number; readonly room: number }
  | { readonly type: 'join-refused'; readonly room: number; readonly reason: JoinRefusal }
  | { readonly type: 'leave-refused'; readonly room: number; readonly reason: LeaveRefusal }
  | { readonly type: 'farewell'; readonly reason: Farewell }
  | { readonly type: 'ping' | 'pong'; readonly id: number }
  | { readonly type: 'user-info' | 'room-info'; readonly id: number; readonly about: Description | undefined }
  | { readonly type: 'user-list'; readonly room: number; readonly users: readonly number[] | undefined }
  | {
      readonly type: 'typing';
      readonly from: number;
      readonly room: number | undefined;
      readonly started: boolean;
    }
  | { readonly type: 'sent'; readonly scope: Scope; readonly id: number }
  | { readonly type: 'message'; readonly id: number; readonly delivery: Delivery };
