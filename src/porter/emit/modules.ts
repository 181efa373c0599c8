/** What Python's modules and built-in names become. */
import { isPySparkName, type Owner } from '../../core/unsupported.js';
import * as library from '../../index.js';
import { STR, UNKNOWN, type Type } from '../analysis/types.js';
import type { External } from '../analysis/variables.js';
import { ownEntry } from '../runtime/dynamic.js';
import * as runtime from '../runtime/index.js';
import { BUILTIN_NAMES, MODULES, RENAMED_BUILTINS } from '../runtime/namespaces.js';
import { code, quoted, type Code } from './code.js';
import type { Context, Package } from './context.js';

/** A dotted path that exists here: an export, and the attributes to read from it. */
export interface Resolved {
  readonly from: Package;
  readonly parts: readonly string[];
  readonly value: unknown;
}

const SPARK_NAMESPACES: Readonly<Record<string, string>> = {
  'pyspark.sql.functions.builtin': 'F',
  'pyspark.sql.connect.functions': 'F',
  'pyspark.sql.functions': 'F',
  'pyspark.sql.types': 'T',
  'pyspark.pandas': 'ps',
  'databricks.koalas': 'ps',
  pandas: 'pd',
};

/** Calls into these modules only set up a Python process, so they are left out. */
const HARMLESS =
  /^(?:findspark\.|gc\.collect$|warnings\.(?:filterwarnings|simplefilter)$|sys\.path\.(?:append|insert)$)/;

const FIGURE_CALLS = [
  /^matplotlib\.pyplot\.(?:show|figure|(?:sup)?title|[xy](?:label|ticks|lim)|legend|grid|tight_layout|close|clf)$/,
  /^matplotlib\.(?:pyplot\.)?(?:style\.use|rc|rcParams\.update|use)$/,
  /^seaborn\.(?:set|set_(?:theme|style|context|palette)|despine)$/,
];

/** Whether the call only styles or shows a matplotlib figure. One that draws or saves is reported. */
export function stylesFigure(path: string): boolean {
  return FIGURE_CALLS.some((pattern) => pattern.test(path));
}

export function isHarmless(path: string): boolean {
  return HARMLESS.test(path);
}

function lookUp(from: Package, parts: readonly string[]): Resolved | undefined {
  let value: unknown = from === 'flintframe' ? library : runtime;
  for (const part of parts) {
    if (!Object.hasOwn(Object(value) as object, part)) return undefined;
    value = (value as Record<string, unknown>)[part];
  }
  return parts.length > 0 ? { from, parts, value } : undefined;
}

function resolveSpark(path: string): Resolved | undefined {
  const name = path.slice(path.lastIndexOf('.') + 1);
  const prefix = Object.keys(SPARK_NAMESPACES).find((module) => `${path}.`.startsWith(`${module}.`));
  const isSpark = path.startsWith('pyspark.');
  // Classes such as Row, Window and StructType are exported by name, whichever submodule Python finds them in.
  const byName = isSpark && /^(?:[A-Z].|assert)/.test(name) ? lookUp('flintframe', [name]) : undefined;
  if (!prefix) return byName;
  const namespace = SPARK_NAMESPACES[prefix];
  const member = lookUp('flintframe', path === prefix ? [namespace] : [namespace, name]);
  const isDirect = path === prefix || path === `${prefix}.${name}` || /^pyspark\.pandas\.[a-z_]+\.\w+$/.test(path);
  if (namespace === 'T' || (namespace === 'F' && !member)) return byName ?? member;
  return isDirect ? member : undefined;
}

/** Finds a module, or a name in one. */
export function resolvePath(path: string): Resolved | undefined {
  const [module, ...rest] = path.split('.');
  if (module === 'builtins') {
    const name = Object.hasOwn(RENAMED_BUILTINS, rest[0]) ? RENAMED_BUILTINS[rest[0]] : rest[0];
    return rest.length === 1 && BUILTIN_NAMES.has(rest[0]) ? lookUp('flintframe/python', [name]) : undefined;
  }
  if (path === 'pyspark.sql.functions.udf') return lookUp('flintframe/python', ['udf']);
  if (path === 'IPython.display.display') return lookUp('flintframe/python', ['display']);
  return Object.hasOwn(MODULES, module) ? lookUp('flintframe/python', [MODULES[module], ...rest]) : resolveSpark(path);
}

export function isPathOfErrorClass(path: string): boolean {
  const value = resolvePath(path)?.value;
  return typeof value === 'function' && (value.prototype as unknown) instanceof Error;
}

/** Whether the path may go on: it is a module, or something that we do not have. */
export function isModulePath(path: string): boolean {
  const resolved = resolvePath(path);
  if (!resolved) return true;
  const isNamespace = typeof resolved.value === 'object' && resolved.value !== null;
  return (
    isNamespace &&
    (resolved.parts.length === 1 || /^(?:os\.path|numpy\.random|dateutil\.relativedelta|dbutils\.widgets)$/.test(path))
  );
}

const PREDEFINED = ['spark', 'sc', 'sqlContext'];

/** The modules whose `import *` is known to bring a name, even one that we lack. */
const STAR_OWNERS: Readonly<Record<string, Owner>> = {
  'pyspark.sql.functions': 'functions',
  'pyspark.sql.types': 'types',
  'pyspark.pandas': 'ps',
};

function supplies({ path, isStar }: External['candidates'][number], id: string): boolean {
  if (!isStar) return true;
  const owner = ownEntry(STAR_OWNERS, path.slice(0, -id.length - 1));
  const isShared = owner !== 'ps' && /^[A-Z]/.test(id);
  return owner && !isShared ? isPySparkName(owner, id) : resolvePath(path) !== undefined;
}

/** The dotted path of an imported or built-in name. A name that notebooks predefine is under `notebook`. */
export function pathOf({ id, candidates }: External): string | undefined {
  const supplying = candidates.filter((candidate) => supplies(candidate, id));
  if (supplying[0] && !supplying[0].isLater) return supplying[0].path;
  if (BUILTIN_NAMES.has(id)) return `builtins.${id}`;
  if (PREDEFINED.includes(id) || id === '__name__') return `notebook.${id}`;
  if (['dbutils', 'displayHTML', 'get_ipython'].includes(id)) return id;
  const stars = candidates.filter((candidate) => candidate.isStar);
  // Older versions of PySpark let the modules that they import through `import *`.
  if (supplying.length === 0 && stars.length > 0 && Object.hasOwn(MODULES, id)) return id;
  return (supplying[0] ?? stars.find(({ path }) => !path.startsWith('pyspark.') || /^[A-Z]/.test(id)))?.path;
}

/** The TypeScript of an imported file may also be run by itself. */
function ownName(context: Context): Code {
  const { moduleName, typed } = context.options;
  if (moduleName === undefined || !typed) return code(quoted(moduleName ?? '__main__'), STR);
  return context.callRuntime('moduleName', ['import.meta.filename', quoted(moduleName)], STR);
}

function predefined(context: Context, id: string): Code {
  if (id === '__name__') return ownName(context);
  const type: Type = { kind: id === 'sc' ? 'context' : 'session' };
  const session = `${context.library('SparkSession')}.builder.getOrCreate()`;
  const value = id === 'sc' ? `${session}.sparkContext` : session;
  if (context.variableIds.has(id)) return code(value, type);
  context.predefined.set(id, `const ${id} = ${value};`);
  return code(id, type);
}

export function emitPath(context: Context, path: string): Code {
  if (path === 'pyspark.__version__') return code(`${predefined(context, 'spark').text}.version`, STR);
  if (path.startsWith('notebook.')) return predefined(context, path.slice('notebook.'.length));
  if (path === 'builtins.display' && context.options.displaysRows) return code(context.runtime('displayRows'));
  const { path: scriptPath, echo, typed } = context.options;
  if (path === 'builtins.__file__' && echo === 'script' && scriptPath !== undefined)
    return code(typed ? 'import.meta.filename' : quoted(scriptPath), STR);
  const resolved = resolvePath(path);
  if (!resolved) return context.notPorted(path.replace(/^builtins\./, ''));
  if (typeof resolved.value === 'number' && Number.isNaN(resolved.value)) return code('NaN');
  const [name, ...attributes] = resolved.parts;
  if (name === MODULES.numpy) context.inference.learn('usesNumpy');
  return code([context.imported(resolved.from, name), ...attributes].join('.'), UNKNOWN);
}
