// What the library exports in every runtime, beside `connect`.
export { GROUP_FLAG, type Role } from '../protocol.ts';
export { UrpError, type ErrorCode } from './errors.ts';
export type * from './types.ts';
