import type { Service } from '../service.ts';
import { urp } from './urp/service.ts';

/** Every protocol that Partyline hosts, in the order shown. */
export const SERVICES: readonly Service[] = [urp];
