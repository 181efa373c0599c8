import { execFileSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';

const run = (program, ...flags) =>
  execFileSync(process.execPath, [...flags, '--input-type=module', '-e', program], { encoding: 'utf8' });

/** Every export, and each member of its own, of its prototype, and of a Series and a DataFrame. */
const surfaceOf = (file) =>
  run(`const library = await import('./dist/${file}');
    const { ps, SparkSession } = library;
    const frames = [ps.Series([1]), ps.DataFrame({ a: [1] }), SparkSession.builder.getOrCreate().range(1)];
    const members = (owner) => Object(owner) !== owner ? [] : Reflect.ownKeys(owner).map((key) => {
      const { value, get, set } = Object.getOwnPropertyDescriptor(owner, key);
      return [String(key), typeof value, typeof get, typeof set].join();
    }).sort();
    for (const [name, value] of Object.entries(library)) console.log(name, value.name?.length > 0 && value.name);
    for (const owner of [ps, library.pd, library.F, library.T, library.RDD.prototype, ...frames.map(Object.getPrototypeOf)])
      console.log(members(owner).join('\\n'));`);

test('stand-ins give the same API as the bundle that has none', () => {
  const surface = surfaceOf('index.js');
  expect(surface).toContain('approxQuantile,function');
  expect(surface).toBe(surfaceOf('index.bundler.js'));
});

test('the import reads only the start-up code', () => {
  const loaded = run(`import { createRequire } from 'node:module'; import './dist/index.js';
    console.log(Object.keys(createRequire(import.meta.url).cache).length);`);
  expect(Number(loaded)).toBeLessThanOrEqual(2);
});

test('every part loads by itself, and finds all that it imports', () => {
  const parts = readdirSync('dist/node').filter((name) => !/^(cli|case\.worker)\./.test(name));
  const missing = run(`import { createRequire } from 'node:module'; import { readFileSync } from 'node:fs';
    const require = createRequire(process.cwd() + '/dist/node/');
    const state = new Map();
    function visit(part) {
      if (state.get(part) === 'open') return console.log('cycle at', part);
      if (state.has(part)) return;
      state.set(part, 'open');
      const code = readFileSync('dist/node/' + part, 'utf8');
      for (const [, next] of code.matchAll(/^(?:const .* = )?require\\("\\.\\/(.*)"\\);$/gm)) visit(next);
      state.set(part, 'done');
      require('./' + part);
    }
    ${JSON.stringify(parts)}.forEach(visit);`);
  expect(parts.length).toBeGreaterThan(100);
  expect(missing).toBe('');
});

test('under tsx, a part shares its classes with the rest', () => {
  const program = `import { AnalysisException, SparkSession } from './dist/index.js';
    try { SparkSession.builder.getOrCreate().sql('select * from nowhere'); } catch (error) { console.log(error instanceof AnalysisException); }`;
  expect(run(program, '--import', 'tsx')).toBe('true\n');
});
