/** The commands that the API gives on files, views, functions and caches. */
import { AnalysisException } from '../../core/errors.js';
import { parseColumnPath } from '../../plan/column-path.js';
import { NO_FILES, type Cache, type Command, type WriteFiles } from '../../plan/command.js';
import type { Context } from '../resolve/names/context.js';
import { writeTable } from './tables/insertion.js';
import { cacheView, uncacheView } from './views.js';
import { writeFiles } from './write-files.js';

export function runCommand(command: Command, context: Context): boolean {
  const { catalog, settings } = context;
  switch (command.kind) {
    case 'write':
      if (command.format.toLowerCase() === NO_FILES) discardRows(command, context);
      else writeFiles(command, context.resolve(command.input), context);
      return true;
    case 'write_table':
      writeTable(command, context);
      return true;
    case 'create_view': {
      const operator = context.resolve(command.input);
      catalog.create({ name: command.name, resolve: () => operator }, command);
      return true;
    }
    case 'drop_view':
      return catalog.views(command.global).delete(command.name.toLowerCase());
    case 'register_function':
      catalog.functions.set(command.function.name.toLowerCase(), command.function);
      return true;
    case 'cache':
      cacheFrame(command, context);
      return true;
    case 'is_cached': {
      const view = catalog.require(parseColumnPath(command.table), settings);
      return view.cached !== undefined || catalog.caches.of(view.resolve(context)) !== undefined;
    }
  }
}

/** Computes every row, as a timing of the work needs. */
function discardRows({ input, mode }: WriteFiles, context: Context): void {
  if (mode !== 'append' && mode !== 'overwrite') {
    throw new AnalysisException('UNSUPPORTED_DATA_SOURCE_SAVE_MODE', `${NO_FILES} needs the mode append or overwrite.`);
  }
  const batches = context.optimizer.batches(context.resolve(input))[Symbol.iterator]();
  while (!batches.next().done);
}

/** To cache `spark.table(name)` is to cache the table too. */
function cacheFrame({ input, keep }: Cache, context: Context): void {
  const { catalog, settings } = context;
  const operator = context.resolve(input);
  if (keep) catalog.caches.keep(operator);
  else catalog.caches.of(operator)?.release();
  const view = input.kind === 'table' ? catalog.find(input.path, settings) : undefined;
  if (view && keep) cacheView(view, context);
  else if (view) uncacheView(view);
}
