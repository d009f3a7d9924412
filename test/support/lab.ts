import type { TestContext } from 'vitest';
import { Lab, NO_NAMESPACES } from './namespaces.ts';

/** A `Lab` that closes when the test ends. Where there can be none, the test is skipped and says why. */
export function labFor({ skip, onTestFinished }: TestContext) {
  if (NO_NAMESPACES) skip(NO_NAMESPACES);
  const lab = new Lab();
  onTestFinished(() => lab.close());
  return lab;
}
