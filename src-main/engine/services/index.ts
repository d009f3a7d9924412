import type { Service } from '../service.ts';
import { bomberman } from './bomberman/service.ts';
import { graveyard } from './graveyard/service.ts';
import { mazeRacer } from './maze-racer/service.ts';
import { mazewar } from './mazewar/service.ts';
import { pacman } from './pacman/service.ts';
import { rtype } from './rtype/service.ts';
import { snowfight } from './snowfight/service.ts';
import { urp } from './urp/service.ts';
import { vilundo } from './vilundo/service.ts';
import { zappy } from './zappy/service.ts';

/** Every protocol that Partyline hosts, in the order shown. */
export const SERVICES: readonly Service[] = [
  urp,
  graveyard,
  mazeRacer,
  bomberman,
  pacman,
  zappy,
  vilundo,
  rtype,
  snowfight,
  mazewar,
];
