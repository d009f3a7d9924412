// What the kit exports in every runtime, beside `joinTable`.
export { UrpError, type ErrorCode } from '../urp/client/errors.ts';
export type * from './types.ts';
