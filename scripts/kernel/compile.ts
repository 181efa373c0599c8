import { main } from 'assemblyscript/asc';

/** Each folder with an `assembly/`, and the pages of 64 KiB that hold everything which it lays out. */
export const KERNELS: Readonly<Record<string, number>> = { 'src/engine/kernels/simd': 64, 'src/formats/csv': 20 };

const FLAGS = ['-O3', '--converge', '--noAssert', '--runtime', 'stub', '--enable', 'simd'];

export function generatedPath(folder: string): string {
  return `${folder}/gen/kernel.ts`;
}

/** The TypeScript module that holds the compiled kernel. */
export async function compileKernel(folder: string): Promise<string> {
  let binary: Uint8Array | string = '';
  const memory = ['--initialMemory', String(KERNELS[folder]), '--memoryBase', '16'];
  const { error, stderr } = await main([`${folder}/assembly/index.ts`, '--outFile', 'out.wasm', ...FLAGS, ...memory], {
    writeFile: (_, contents) => void (binary = contents),
  });
  if (error) throw new Error(String(stderr));
  const header = '// Generated from ../assembly by `npm run generate:kernel`. Do not edit.';
  return `${header}\nexport const KERNEL: string =\n  '${Buffer.from(binary).toString('base64')}';\n`;
}
