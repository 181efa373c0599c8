import { writeFileSync } from 'node:fs';
import { compileKernel, GENERATED_PATH } from './compile.js';

writeFileSync(GENERATED_PATH, await compileKernel());
