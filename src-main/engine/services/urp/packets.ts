// What users and the relay say to each other, apart from how any dialect spells it.
import type { Outcome, Role } from '#shared/urp/protocol.ts';
import type { Span } from './span.ts';

export type GroupSetting = 'password' | 'flags' | 'maxMembers' | 'maxPayload';

export type DialectName = '1.0' | 'reference' | 'classic';

/** The bytes of a message, where they lie in the chunks that brought them. The rules know only its length. */
export interface Payload {
  readonly length: number;
  /** The head of the request lies just before the first, in the same chunk. */
  readonly spans: readonly [Span, ...Span[]];
  /** What it was sent in. The keeper's are in none, and have no head. */
  readonly dialect?: DialectName;
}

export type MessageType = 'broadcast' | 'send';

export type ControlRequest =
  | { readonly type: 'make' }
  | { readonly type: 'join'; readonly gid: number; readonly password: number }
  | { readonly type: 'quit' }
  | { readonly type: 'kick'; readonly uid: number }
  | { readonly type: 'get'; readonly setting: GroupSetting }
  | {
      readonly type: 'set';
      readonly setting: GroupSetting;
      readonly value: number;
      readonly respond: boolean;
      readonly notify: boolean;
    }
  | { readonly type: 'unknown-key'; readonly key: number };

export type Request =
  | ControlRequest
  /** `uid` is whom to leave out of a broadcast, or whom a send is for. */
  | { readonly type: MessageType; readonly uid: number; readonly payload: Payload }
  /** A message over the relay's limit. Its bytes were not kept. */
  | { readonly type: 'too-long' };

export type Refusal = Exclude<Outcome, 'made' | 'joined'>;

export type Reply =
  | { readonly type: 'welcome'; readonly uid: number; readonly brand: string }
  | { readonly type: 'entered'; readonly gid: number; readonly role: 'host' | 'member' }
  | { readonly type: 'refused'; readonly refusal: Refusal }
  /** The user is no longer in a group. */
  | { readonly type: 'released' }
  | { readonly type: 'joined' | 'left'; readonly uid: number }
  | { readonly type: 'value'; readonly setting: GroupSetting; readonly value: number }
  // Only the reference dialect has words for these two.
  | { readonly type: 'wrong-role'; readonly role: Role }
  | { readonly type: 'unknown-key'; readonly key: number };

/** Messages that one user sent in a row to the same users. */
export interface Burst {
  readonly sender: number;
  readonly payloads: Payload[];
  /** The length of the longest. */
  longest: number;
}
