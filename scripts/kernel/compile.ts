import { main } from 'assemblyscript/asc';

export const GENERATED_PATH = 'src/engine/kernel/gen/kernel.ts';

/** 4 MiB, in pages of 64 KiB: room for everything that assembly/memory.ts lays out. */
const MEMORY_PAGES = '64';

/** The TypeScript module that holds the compiled kernel. */
export async function compileKernel(): Promise<string> {
  let binary: Uint8Array | string = '';
  const flags = [
    '-O3',
    '--converge',
    '--noAssert',
    '--runtime',
    'stub',
    '--enable',
    'simd',
    '--initialMemory',
    MEMORY_PAGES,
  ];
  const { error, stderr } = await main(['src/engine/kernel/assembly/index.ts', '--outFile', 'kernel.wasm', ...flags], {
    writeFile: (_, contents) => void (binary = contents),
  });
  if (error) throw new Error(String(stderr));
  const header = '// Generated from ../assembly by `npm run generate:kernel`. Do not edit.';
  return `${header}\nexport const KERNEL: string =\n  '${Buffer.from(binary).toString('base64')}';\n`;
}
