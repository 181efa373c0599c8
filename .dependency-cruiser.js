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

/** Folders whose subfolders have an order. Each may import only those before it, types included. */
const orders = {
  'src/engine': 'kernels expressions functions sources operators optimize catalog resolve statements',
  'src/engine/kernels': 'simd threads hashing random ordering frames matching quantiles',
  'src/engine/functions': 'casts basic temporal arithmetic numeric text collections sketches aggregates windows pandas',
  'src/engine/operators': 'scans joins grouping',
  'src/engine/optimize': 'estimates subqueries rules',
  'src/engine/resolve': 'names expressions relations verbs sql',
};

const orderRules = Object.entries(orders).flatMap(([parent, list]) => {
  const folders = list.split(' ');
  return folders.slice(0, -1).map((folder, position) => ({
    name: `order-${parent}/${folder}`,
    severity: 'error',
    from: { path: `^${parent}/${folder}/`, pathNot: '\\.(test|test-support)\\.ts$' },
    to: { path: `^${parent}/(${folders.slice(position + 1).join('|')})/` },
  }));
});

export default {
  forbidden: [
    ...Object.entries(layers).map(([folder, allowed]) => ({
      name: `layer-${folder}`,
      severity: 'error',
      from: { path: `^${folder}/`, pathNot: '\\.(test|test-support)\\.ts$' },
      to: { path: '^(src|conformance|scripts)/', pathNot: [folder, ...allowed].map((path) => `^${path}[/.]`) },
    })),
    ...orderRules,
    {
      name: 'every-engine-folder-has-a-place',
      severity: 'error',
      from: { path: '^src/engine/[^/]+/', pathNot: '\\.(test|test-support)\\.ts$' },
      to: { path: '^src/engine/', pathNot: `^src/engine/(${orders['src/engine'].replaceAll(' ', '|')})/` },
    },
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
