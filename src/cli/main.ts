import { Command } from 'commander';
import { PythonError } from '../core/errors.js';
import { addConformanceCommands } from './conformance-commands.js';
import { addPorterCommands } from './porter-commands.js';

const program = new Command('flintframe').description('PySpark and pandas-on-Spark for TypeScript');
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
