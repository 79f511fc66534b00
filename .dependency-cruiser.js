const outside = (...allowed) => ({
  path: '^(gateway|services|packages|web|e2e|bench|scripts)/',
  pathNot: [...allowed, '/node_modules/'],
});

/** The import rules of docs/architecture.md. Tests may import anything. */
export default {
  forbidden: [
    {
      name: 'service-stands-alone',
      comment: 'A service imports its own code, packages/service and packages/upstream.',
      from: { path: '^services/([^/]+)/src/' },
      to: outside('^services/$1/', '^packages/(service|upstream)/'),
    },
    {
      name: 'gateway-knows-no-music',
      from: { path: '^gateway/src/' },
      to: outside('^gateway/', '^packages/service/'),
    },
    {
      name: 'gateway-wiring-stays-on-top',
      comment: 'No step knows the whole gateway.',
      from: { path: '^gateway/src/[^/]+/' },
      to: { path: '^gateway/src/[^/]+$' },
    },
    {
      name: 'shared-packages-stay-below',
      from: { path: '^packages/(service|upstream|simulator)/src/' },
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
      to: { couldNotResolve: true },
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
