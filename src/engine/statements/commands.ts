/** The commands that the API gives on views, functions and caches. */
import type { Cache, Command, WriteFiles, WriteTable } from '../../plan/command.js';
import type { Context } from '../analysis/context.js';
import { setCached } from '../verbs/cache.js';
import { cacheView, uncacheView } from './views.js';

export function runCatalogCommand(command: Exclude<Command, WriteFiles | WriteTable>, context: Context): boolean {
  const { catalog } = context;
  switch (command.kind) {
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
  }
}

/** To cache `spark.table(name)` is to cache the table too. */
function cacheFrame({ input, keep }: Cache, context: Context): void {
  const { catalog, settings } = context;
  const operator = context.resolve(input);
  if (keep && !operator.cache) catalog.cachedFrames.push(new WeakRef(operator));
  setCached(operator, keep);
  const view = input.kind === 'table' ? catalog.find(input.path, settings) : undefined;
  if (view && keep) cacheView(view, context);
  else if (view) uncacheView(view);
}
