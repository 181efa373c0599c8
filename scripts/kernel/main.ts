import { writeFileSync } from 'node:fs';
import { compileKernel, generatedPath, KERNELS } from './compile.js';

for (const folder of Object.keys(KERNELS)) writeFileSync(generatedPath(folder), await compileKernel(folder));
