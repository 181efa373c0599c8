#!/usr/bin/env node
import { Command } from 'commander';
import { addPorterCommands } from './porter-commands.js';

const program = new Command('flintframe').description('PySpark and pandas-on-Spark for TypeScript');
addPorterCommands(program);
await program.parseAsync();
