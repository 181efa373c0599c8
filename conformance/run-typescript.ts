import { format } from 'node:util';
import { host } from '../src/core/host.js';
import * as flintframe from '../src/index.js';
import type { CellResult } from '../src/porter/execute.js';
import * as python from '../src/porter/runtime/index.js';

const MODULES: Readonly<Record<string, unknown>> = { flintframe, 'flintframe/python': python };

type Program = (...predefined: unknown[]) => Promise<void>;

/** Runs a case's `typescript`. It may import the library, but `spark`, `print` and every export are predefined. */
export async function runTypeScript(source: string): Promise<CellResult> {
  const { write } = host;
  let stdout = '';
  host.write = (text) => void (stdout += text);
  try {
    const { code } = host
      .load<typeof import('sucrase')>('sucrase')
      .transform(source, { transforms: ['typescript', 'imports'] });
    const predefined = {
      ...flintframe,
      print: python.print,
      spark: flintframe.SparkSession.builder.getOrCreate(),
      console: { ...console, log: (...values: unknown[]) => host.write(`${format(...values)}\n`) },
      require: (name: string) => MODULES[name] ?? host.load(name),
      exports: {},
    };
    const program = new Function(...Object.keys(predefined), `return (async () => {${code}\n})();`) as Program;
    await program(...Object.values(predefined));
    return { stdout };
  } catch (thrown) {
    const { name, message } = thrown instanceof Error ? thrown : new Error(String(thrown));
    const condition = thrown instanceof flintframe.PySparkException ? thrown.condition : null;
    return { stdout, error: { class: name, message, condition: condition ?? undefined } };
  } finally {
    host.write = write;
  }
}
