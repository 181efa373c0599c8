import { execFile } from 'node:child_process';
import { realpathSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { build, preview } from 'vite';
import { expect, test } from 'vitest';
import { docSamples, trimmed } from './doc-samples.js';
import { pack, UserProject } from './installed-package.js';

const NEEDS_NODE = /\.(read|write)\b|read_csv|\.remote\(|flintframe\/python|node:|danfo|to_pandas|toPandas|\.save\(/;
const samples = docSamples().filter(({ code, output }) => output !== undefined && !NEEDS_NODE.test(code));

const PAGE = `const outputs = [];
const item = (value) => (typeof value === 'string' ? "'" + value + "'" : String(value));
const asNodePrints = (value) => (Array.isArray(value) ? '[ ' + value.map(item).join(', ') + ' ]' : String(value));
console.log = (...values) => (outputs[outputs.length - 1] += values.map(asNodePrints).join(' ') + '\\n');
for (const load of [${samples.map((_, i) => `() => import('./sample-${i}.ts')`).join(', ')}]) {
  outputs.push('');
  await load().catch((error) => console.log(error.stack));
}
document.querySelector('output').textContent = encodeURIComponent(JSON.stringify(outputs));`;

async function pageAfterScripts(url, profile) {
  const flags = [
    '--headless',
    '--disable-gpu',
    '--disable-quic',
    '--no-first-run',
    '--disable-background-networking',
    '--disable-component-update',
    '--disable-sync',
  ];
  // Chromium refuses to start its sandbox as root.
  if (process.getuid?.() === 0) flags.push('--no-sandbox');
  const args = [...flags, `--user-data-dir=${profile}`, '--virtual-time-budget=20000', '--dump-dom', url];
  return (await promisify(execFile)(process.env.CHROMIUM ?? 'chromium', args, { timeout: 90_000 })).stdout;
}

test("the manual's examples build with Vite and print the same in Chromium", async () => {
  expect(samples.length).toBeGreaterThan(2);
  const project = new UserProject(pack());
  project.write({
    'index.html':
      '<!doctype html><meta charset="utf-8"><output></output><script type="module" src="./page.js"></script>',
    'page.js': PAGE,
    ...Object.fromEntries(samples.map(({ code }, i) => [`sample-${i}.ts`, code])),
  });
  const config = { root: realpathSync(project.folder), configFile: false, logLevel: 'error' };
  await build(config);
  const server = await preview({ ...config, preview: { host: '127.0.0.1', port: 0 } });
  try {
    const html = await pageAfterScripts(server.resolvedUrls.local[0], join(project.folder, 'profile'));
    const outputs = JSON.parse(decodeURIComponent(/<output>(.+)<\/output>/.exec(html)[1]));
    expect(outputs.map(trimmed)).toEqual(samples.map(({ output }) => trimmed(output)));
  } finally {
    await server.close();
  }
});
