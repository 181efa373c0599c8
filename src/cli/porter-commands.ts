import type { Command } from 'commander';

/** `port`, `run` and `verify`. Each loads its code only when it is called. */
export function addPorterCommands(_program: Command): void {}
