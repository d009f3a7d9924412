import type { GameClient } from '#shared/contract/snapshot.ts';
import { CONDUCTS, type DialectName } from './house/conducts.ts';

const REPOSITORIES: readonly (readonly [DialectName, string])[] = [
  ['cafe', 'ivanmarcin/MultiplayerMazewar'],
  ['hitMatrix', 'vkarihaloo/CS244b-1'],
  ['tagRequest', 'alhaad/mazewar'],
  ['cloaking', 'liyunlu0618/mazewar'],
  ['mw', 'romanzhg/mazewar'],
  ['opCode', 'ledinhminh/cs244b'],
];

export const CLIENTS: readonly GameClient[] = REPOSITORIES.map(([dialect, repository]) => ({
  name: `${CONDUCTS[dialect].dialect.title} Mazewar`,
  link: `https://github.com/${repository}`,
  port: dialect,
  steps:
    'All build the same one, which needs X11, and run ./mazewar on this network. There is no address to type.',
}));
