import { remembered } from '../memory.ts';

const known = (): string[] => remembered.knownRules.read()?.split(' ') ?? [];

/** The games whose rules this guest has been shown. */
export const knownRules = {
  has: (id: string): boolean => known().includes(id),
  add: (id: string): void => remembered.knownRules.write([...new Set([...known(), id])].join(' ')),
};
