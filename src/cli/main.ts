import { Command } from 'commander';
import { createRequire } from 'node:module';
import { PythonError } from '../core/errors.js';
import { addConformanceCommands } from './conformance-commands.js';
import { addPorterCommands } from './porter-commands.js';
import { withRollingOptions, type RollingOptions } from './rolling/options.js';

const { version } = createRequire(import.meta.url)('flintframe/package.json') as { version: string };
const program = new Command('flintframe').description('PySpark and pandas-on-Spark for TypeScript').version(version);
withRollingOptions(program.command('rolling'))
  .description("add rolling quantiles to a file's rows, and write them as CSV")
  .argument('[file]', 'a CSV, JSON, Parquet or Arrow file, a folder of part files, or - for standard input')
  .action(async (file: string | undefined, options: RollingOptions) => {
    await (await import('./rolling/rolling-command.js')).rolling(file, options);
  });
addPorterCommands(program);
addConformanceCommands(program);

// A reader such as `head` may close the pipe early, which is no error.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
  process.exit();
});

program.parseAsync().catch((error: unknown) => {
  const isAboutInput = error instanceof PythonError || (error instanceof Error && 'syscall' in error);
  if (!isAboutInput) throw error;
  process.stderr.write(`flintframe: ${error.message}\n`);
  process.exitCode = 1;
});
