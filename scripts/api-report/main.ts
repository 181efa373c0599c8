/** Compares the built types with the committed reports, so that a change to the API shows in review. `--update` rewrites them. */
import { Extractor } from '@microsoft/api-extractor';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const beside = (name: string): string => fileURLToPath(new URL(name, import.meta.url));

for (const config of ['library.json', 'python.json']) {
  const result = Extractor.loadConfigAndInvoke(beside(config), { localBuild: process.argv.includes('--update') });
  if (result.succeeded) continue;
  console.error('The public API has changed. If that is meant, run `npm run api -- --update` and commit the report.');
  process.exitCode = 1;
}

for (const report of ['flintframe.api.md', 'flintframe-python.api.md']) {
  const untyped = readFileSync(beside(report), 'utf8').match(/^.*[:<|=>,/] ?any\b(?![:(<]).*$/gm);
  if (!untyped) continue;
  console.error(`The public API holds \`any\`:\n${untyped.join('\n')}`);
  process.exitCode = 1;
}
