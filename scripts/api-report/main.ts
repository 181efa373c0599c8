/** Compares the built types with the committed reports, so that a change to the API shows in review. */
import { Extractor } from '@microsoft/api-extractor';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const beside = (name: string): string => fileURLToPath(new URL(name, import.meta.url));
const read = (name: string): string => readFileSync(beside(name), 'utf8');
const updates = process.argv.includes('--update');

/** API Extractor leaves out what the pandas layer adds to Spark's DataFrame, so those files are reported whole. */
function additionsAreCurrent(): boolean {
  const folder = '../../dist/types/src/pandas';
  const names = readdirSync(beside(folder), { recursive: true })
    .map(String)
    .filter((name) => name.endsWith('.d.ts'));
  const additions = names
    .sort()
    .map((name) => read(`${folder}/${name}`))
    .filter((text) => /^declare module/m.test(text));
  const report = `## What pandas adds to Spark's DataFrame\n\n\`\`\`ts\n${additions.join('\n')}\`\`\`\n`;
  if (updates) writeFileSync(beside('additions.api.md'), report);
  return read('additions.api.md') === report;
}

const results = ['library.json', 'python.json'].map(
  (config) => Extractor.loadConfigAndInvoke(beside(config), { localBuild: updates }).succeeded,
);
if ([...results, additionsAreCurrent()].includes(false)) {
  console.error('The public API has changed. If that is meant, run `npm run api -- --update` and commit the reports.');
  process.exitCode = 1;
}

// `flintframe/python` is exempt: it stands for Python values whose types the porter could not infer.
const untyped = (read('flintframe.api.md') + read('additions.api.md')).match(/^.*[:<|=>,/] ?any\b(?![:(<']).*$/gm);
if (untyped) {
  console.error(`The public API holds \`any\`:\n${untyped.join('\n')}`);
  process.exitCode = 1;
}
