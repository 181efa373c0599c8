import type { Command } from 'commander';
import type { PortOptions } from './port-command.js';

const REMOTE_HELP = 'run on this Spark Connect server, such as sc://host:15002';

function useRemote(url: string | undefined): void {
  if (url !== undefined) process.env.SPARK_REMOTE = url;
}

/** `port`, `run` and `verify`. Each loads its code only when it is called. */
export function addPorterCommands(program: Command): void {
  program
    .command('port')
    .description('turn a PySpark script or notebook, or a folder of them, into TypeScript')
    .argument('<path>', 'a .py or .ipynb file, or a folder')
    .option('-o, --output <path>', 'the file or folder to write, or - for standard output (default: beside the source)')
    .option('--force', 'overwrite files that exist')
    .action(async (path: string, options: PortOptions) => {
      process.exitCode = await (await import('./port-command.js')).port(path, options);
    });

  program
    .command('verify')
    .description("run a notebook's port and compare each cell with its saved output")
    .argument('<notebook>', 'an .ipynb file')
    .option('--html [file]', 'also write a side-by-side report (default: beside the notebook)')
    .option('--remote <url>', REMOTE_HELP)
    .action(async (path: string, options: { html?: string | true; remote?: string }) => {
      useRemote(options.remote);
      const html = options.html === true ? path.replace(/\.ipynb$/, '.verify.html') : options.html;
      process.exitCode = await (await import('./verify-command.js')).verify(path, html);
    });

  program
    .command('run')
    .description('port a PySpark script or notebook and run it')
    .argument('<file>', 'a .py or .ipynb file')
    .argument('[args...]', "the script's own arguments; put -- before any that starts with a dash")
    .option('--remote <url>', REMOTE_HELP)
    .action(async (path: string, args: string[], options: { remote?: string }) => {
      useRemote(options.remote);
      process.exitCode = (await import('./run-command.js')).run(path, args);
    });
}
