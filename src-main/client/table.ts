// The table kit for Node, which adds TCP.
import { encodeNote } from '#shared/table/notes.ts';
import { Sitting } from '#shared/table/sitting.ts';
import { forKeeper } from '#shared/table/tether.ts';
import type { JoinTable } from '#shared/table/types.ts';
import { wishOf } from '#shared/table/wish.ts';
import { dialFromNode } from './dial.ts';

export * from '#shared/table/api.ts';

export const joinTable: JoinTable = async (options = {}) => {
  const wish = wishOf(options);
  const claim = forKeeper(encodeNote({ type: 'claim', guest: { ...wish.guest, name: undefined } }));
  return Sitting.join(dialFromNode(options.address, wish.guest, claim), wish);
};
