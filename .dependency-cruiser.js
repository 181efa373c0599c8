/** The layers of docs/architecture.md: each folder, and what it may import besides itself. */
const layers = {
  'src/core': [],
  'src/plan': ['src/core'],
  'src/parser': ['src/core', 'src/plan'],
  'src/formats': ['src/core'],
  'src/engine': ['src/core', 'src/plan', 'src/parser', 'src/formats'],
  'src/connect': ['src/core', 'src/plan', 'src/formats'],
  'src/display': ['src/core'],
  'src/sql': ['src/core', 'src/plan', 'src/parser', 'src/display'],
  'src/pandas': ['src/core', 'src/sql', 'src/display'],
  'src/porter': ['src/core', 'src/index'],
  conformance: ['src/core', 'src/index', 'src/porter'],
};

export default {
  forbidden: [
    ...Object.entries(layers).map(([folder, allowed]) => ({
      name: `layer-${folder}`,
      severity: 'error',
      from: { path: `^${folder}/`, pathNot: '\\.test\\.ts$' },
      to: { path: '^(src|conformance|scripts)/', pathNot: [folder, ...allowed].map((path) => `^${path}[/.]`) },
    })),
    {
      name: 'node-modules-come-through-the-host',
      comment: 'The browser entry reaches these folders, so they get Node modules from host.load.',
      severity: 'error',
      from: {
        path: '^src/(core|plan|parser|formats|engine|display|sql|pandas)/',
        pathNot: '\\.(test|test-support|worker)\\.ts$',
      },
      to: { dependencyTypes: ['core'], dependencyTypesNot: ['type-only', 'type-import'] },
    },
  ],
  options: {
    doNotFollow: { path: 'node_modules' },
    tsPreCompilationDeps: true,
    tsConfig: { fileName: 'tsconfig.json' },
  },
};
