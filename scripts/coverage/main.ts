import { writeFileSync } from 'node:fs';
import { coveragePage } from './page.js';

writeFileSync(new URL('../../docs/coverage.md', import.meta.url), coveragePage());
