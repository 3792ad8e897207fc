// Which code may import which. docs/architecture.md draws it.

const inside = (folder, names) => names.split(' ').map((name) => `${folder}/${name}`);

/** Each list runs from the top down. An arrow only ever points down its list, so rooms form no circle either. */
const layerings = {
  rooms: [
    'apps/',
    ...inside(
      'libs',
      'exports imports backup notifications reports projections evidence logbook identity rulebook event-store spreadsheets database',
    ),
  ],
  server: inside('apps/server/src', '(main|serve).ts cli/ demo/ app[.] api/ http/ runtime/'),
  'shared-features': inside('apps/server/src/api', 'timeline/ papers/ occurrences/ events/'),
  web: inside(
    'apps/web/src',
    'main.tsx shell/ cab/ depot/ dispatch/ investigate/ admin/ desk/ entry/ session/ ui/ api/ state/',
  ),
  rulebook: inside(
    'libs/rulebook/src',
    '(trains/|(?!wording|refusal|texts)[^/]+$) rules/ vocabulary/ input/ refusal.ts wording.ts',
  ),
  logbook: inside(
    'libs/logbook/src',
    '(handlers|events).ts (occurrence/|shift/|train/|vehicle/|loss/|lookups.ts) logbook.ts (envelope|command).ts',
  ),
  reports: inside('libs/reports/src', 'dossier/ gathering/ timeline/ printing/ papers parts/ layout/'),
};

const forbid = (name, from, to) => ({ name, severity: 'error', from, to });

const noUpwardArrows = Object.entries(layerings).flatMap(([name, layers]) =>
  layers
    .slice(1)
    .map((layer, above) =>
      forbid(
        `no-upward-arrow-in-${name}`,
        { path: `^${layer}` },
        { path: `^(${layers.slice(0, above + 1).join('|')})` },
      ),
    ),
);

export default {
  forbidden: [
    ...noUpwardArrows,
    forbid('no-circle', {}, { circular: true }),
    forbid(
      'feature-takes-only-shared-features',
      { path: '^apps/server/src/api/([^/]+)/' },
      { path: '^apps/server/src/api/(?!timeline|papers|occurrences|events)', pathNot: '/api/$1/' },
    ),
    forbid(
      'base-libraries-stand-alone',
      { path: '^libs/(rulebook|event-store|spreadsheets)/' },
      { path: '^libs/', pathNot: '^libs/($1|database)/' },
    ),
    forbid(
      'browser-code-takes-only-the-rulebook',
      { path: '^(apps/web|libs/rulebook)/' },
      { path: '^(apps/server|libs/(?!rulebook)|node_modules/@nestjs)' },
    ),
    forbid('no-node-in-the-browser', { path: '^(apps/web|libs/rulebook)/' }, { dependencyTypes: ['core'] }),
    forbid('server-takes-nothing-of-the-web-app', { path: '^apps/server/' }, { path: '^apps/web/' }),
    forbid(
      'no-http-or-terminal-in-a-library',
      { path: '^libs/' },
      {
        path: '^node_modules/(fastify|@fastify|@nestjs/(swagger|platform-fastify)|commander|cli-progress|pino)/',
      },
    ),
    forbid(
      'library-by-its-name',
      { path: '^((?:apps|libs)/[^/]+)/' },
      { path: '^(libs|test|migrations)/', pathNot: '^$1/', dependencyTypesNot: ['aliased'] },
    ),
    forbid(
      'eventstoredb-internals-in-one-file',
      { pathNot: 'eventstoredb/client-internals' },
      { path: '@eventstore/db-client/(generated|dist/(?!index))' },
    ),
    forbid('every-import-is-found', {}, { couldNotResolve: true, path: '^[.#]' }),
  ],
  options: {
    doNotFollow: { path: 'node_modules' },
    exclude: { path: ['\\.spec\\.ts$', '^apps/web/[^/]+\\.js$'] },
    // Type imports count too.
    tsPreCompilationDeps: true,
    tsConfig: { fileName: 'tsconfig.json' },
    // package.json would lead each #name to dist.
    enhancedResolveOptions: {
      exportsFields: ['exports'],
      conditionNames: ['import', 'require', 'types', 'default'],
    },
  },
};
