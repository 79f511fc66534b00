const outside = (...allowed) => ({
  path: '^(gateway|registry|services|packages|web|e2e|bench|scripts)/',
  pathNot: [...allowed, '/node_modules/'],
});

/** The import rules of docs/architecture.md. Tests may import anything. */
export default {
  forbidden: [
    {
      name: 'service-stands-alone',
      comment: 'A service imports its own code, packages/service, packages/upstream and packages/music.',
      from: { path: '^services/([^/]+)/src/' },
      to: outside('^services/$1/', '^packages/(service|upstream|music)/'),
    },
    {
      name: 'gateway-knows-no-music',
      from: { path: '^gateway/src/' },
      to: outside('^gateway/', '^packages/service/'),
    },
    {
      name: 'registry-knows-no-music',
      from: { path: '^registry/src/' },
      to: outside('^registry/', '^packages/(service|checks)/'),
    },
    {
      name: 'checks-stay-below-their-users',
      comment: 'The command and the registry share these rules, which try operations in the gateway’s own code.',
      from: { path: '^packages/checks/src/' },
      to: outside('^packages/(checks|service)/', '^gateway/'),
    },
    {
      name: 'gateway-wiring-stays-on-top',
      comment: 'No step knows the whole gateway.',
      from: { path: '^gateway/src/[^/]+/' },
      to: { path: '^gateway/src/[^/]+$' },
    },
    {
      name: 'shared-packages-stay-below',
      from: { path: '^packages/(service|upstream|music|simulator)/src/', pathNot: '^packages/upstream/src/index.ts' },
      to: outside('^packages/$1/', '^packages/service/'),
    },
    {
      name: 'cli-finds-services-by-configuration',
      from: { path: '^packages/cli/src/' },
      to: { path: '^services/' },
    },
    {
      name: 'web-uses-the-public-endpoint',
      from: { path: '^web/src/' },
      to: outside('^web/'),
    },
    {
      name: 'console-uses-the-public-endpoint',
      from: { path: '^registry/console/src/' },
      to: outside('^registry/console/'),
    },
    { name: 'tests-stay-below-benchmarks', from: { path: '^e2e/' }, to: { path: '^bench/' } },
    {
      name: 'data-flows-one-way',
      comment: 'Client, then loader, then resolver.',
      from: { path: '^services/[^/]+/src/clients/' },
      to: { path: '^services/[^/]+/src/(resolvers/|loaders)' },
    },
    {
      name: 'no-test-code-in-production',
      from: { path: '/src/', pathNot: '/src/testing/' },
      to: { path: '/(tests|testing)/', pathNot: 'node_modules/' },
    },
    { name: 'no-cycle', from: {}, to: { circular: true, viaOnly: { dependencyTypesNot: ['type-only'] } } },
    {
      name: 'no-cycle-between-folders',
      comment: 'Type imports count too.',
      scope: 'folder',
      from: { pathNot: 'node_modules' },
      to: { circular: true },
    },
    {
      name: 'no-unresolved-import',
      comment: 'pnpm hides what a package does not declare, so this also catches a missing dependency.',
      from: {},
      // That one holds only types, and has no file to resolve to.
      to: { couldNotResolve: true, pathNot: '^@graphql-typed-document-node/core$' },
    },
  ].map((rule) => ({ severity: 'error', ...rule })),
  options: {
    doNotFollow: { path: 'node_modules' },
    exclude: { path: '^[^.]*/dist/|^bench/(peers|refs)/' },
    tsPreCompilationDeps: 'specify',
    enhancedResolveOptions: {
      exportsFields: ['exports'],
      conditionNames: ['import', 'node', 'require', 'types', 'default'],
    },
  },
};
