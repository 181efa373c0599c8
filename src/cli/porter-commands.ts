import type { Command } from 'commander';

const REMOTE_HELP = 'run on this Spark Connect server, such as sc://host:15002';

function useRemote(url: string | undefined): void {
  if (url !== undefined) process.env.SPARK_REMOTE = url;
}

/** `port`, `run` and `verify`. Each loads its code only when it is called. */
export function addPorterCommands(program: Command): void {
  program
    .command('run')
    .description('port a PySpark script or notebook and run it')
    .argument('<file>', 'a .py or .ipynb file')
    .option('--remote <url>', REMOTE_HELP)
    .action(async (path: string, options: { remote?: string }) => {
      useRemote(options.remote);
      process.exitCode = (await import('./run-command.js')).run(path);
    });
}
