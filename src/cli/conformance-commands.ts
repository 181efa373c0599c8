import { InvalidArgumentError, Option, type Command } from 'commander';
import { env, stdout } from 'node:process';
import type { ConformOptions } from '../../conformance/conform.js';
import type { RecordOptions } from '../../conformance/record.js';

const write = (text: string): void => void stdout.write(text);

function pattern(text: string): RegExp {
  try {
    return new RegExp(text);
  } catch {
    throw new InvalidArgumentError('It is not a regular expression.');
  }
}

function seconds(text: string): number {
  if (Number(text) > 0 && Number(text) < 2e6) return Number(text);
  throw new InvalidArgumentError('It must be a positive number of seconds.');
}

/** `conform` and `record`. Each loads its code only when it is called. */
export function addConformanceCommands(program: Command): void {
  const nameOption = new Option('-n, --name <regex>', 'only the cases whose names match').argParser(pattern);
  program
    .command('conform')
    .description('run recorded cases and compare with what Spark printed (this executes their code)')
    .argument('[paths...]', 'case files, or folders of them', ['spec-cases'])
    .addOption(nameOption)
    .addOption(new Option('--reporter <format>').choices(['text', 'json', 'junit', 'github']).default('text'))
    .option('--timeout <seconds>', 'the time limit for each case', seconds, 60)
    .addOption(new Option('--remote <url>', 'run on this Spark Connect server').env('SPARK_REMOTE'))
    .action(async (paths: string[], { timeout, remote, ...options }: ConformOptions & { timeout: number }) => {
      const { conform } = await import('../../conformance/conform.js');
      const passed = await conform(paths, { ...options, timeoutSeconds: timeout, remote: remote || undefined }, write);
      process.exitCode = passed ? 0 : 1;
    });
  program
    .command('record')
    .description('run cases on real PySpark and write their output in place (this executes their code)')
    .argument('<paths...>', 'case files, or folders of them')
    .addOption(nameOption)
    .option('--check', 'only compare with what is recorded')
    .option(
      '--python <path>',
      'a Python that has PySpark; FLINTFRAME_PYTHON does the same',
      env.FLINTFRAME_PYTHON ?? 'python3',
    )
    .action(async (paths: string[], options: RecordOptions) => {
      const { record } = await import('../../conformance/record.js');
      process.exitCode = record(paths, options, write) ? 0 : 1;
    });
}
