const forbid = (name, from, to) => ({ name, severity: 'error', from, to });

export default {
  forbidden: [
    // A guest and their connections know each other, as types alone.
    forbid('no-cycles', { pathNot: 'engine/roster/(guest|user)\\.ts$' }, { circular: true }),
    forbid('everything-resolves', {}, { couldNotResolve: true }),
    forbid('shared-stands-alone', { path: '^src-shared' }, { path: '^src-(main|renderer)' }),
    forbid('no-node-outside-main', { path: '^src-(shared|renderer)' }, { dependencyTypes: ['core'] }),
    forbid('renderer-sees-only-shared', { path: '^src-renderer' }, { path: '^src-main' }),
    forbid('main-never-sees-renderer', { path: '^src-main' }, { path: '^src-renderer' }),
    forbid('files-stand-alone', { path: '^src-main/files' }, { path: '^src-main/(?!files)' }),
    forbid('engine-looks-down', { path: '^src-main/engine' }, { path: '^src-main/(host|cli|desktop)' }),
    forbid('host-looks-down', { path: '^src-main/host' }, { path: '^src-main/(cli|desktop)' }),
    forbid(
      'fronts-go-through-host',
      { path: '^src-main/(cli|desktop)/' },
      { path: '^src-main/(engine|cli|desktop)/', pathNot: '^src-main/$1/' },
    ),
    forbid('electron-in-desktop-only', { pathNot: '^src-main/desktop' }, { path: 'node_modules/electron/' }),
    forbid(
      'no-service-imports-another',
      { path: '^src-main/engine/services/([^/]+)/' },
      { path: '^src-main/engine/services/[^/]+/', pathNot: '^src-main/engine/services/$1/' },
    ),
    forbid(
      'site-knows-no-service',
      { path: '^src-main/engine/site/' },
      { path: '^src-main/engine/services/' },
    ),
    forbid(
      'no-game-imports-another',
      { path: '^(?:src-shared|src-renderer/party)/games/([^/]+)/' },
      { path: '^(src-shared|src-renderer/party)/games/[^/]+/', pathNot: '/games/$1/' },
    ),
    forbid(
      'sockets-in-net-only',
      { path: '^src-main/engine', pathNot: '^src-main/engine/net' },
      { path: '^(node:)?(net|tls|dgram|https?)$|node_modules/ws/', dependencyTypesNot: ['type-only'] },
    ),
  ],
  options: {
    doNotFollow: { path: 'node_modules' },
    tsPreCompilationDeps: true,
    enhancedResolveOptions: {
      exportsFields: ['exports'],
      conditionNames: ['import', 'require', 'node', 'default', 'types'],
    },
  },
};
