// The client library for Node, which adds TCP.
import { connectBy } from '#shared/urp/client/connect.ts';
import type { Connect } from '#shared/urp/client/types.ts';
import { dialFromNode } from './dial.ts';

export * from '#shared/urp/client/api.ts';

export const connect: Connect = connectBy(dialFromNode);
