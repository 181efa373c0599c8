/** Decides which modules Node reads when the library is imported. The rest wait for their first call. */
import { relative, sep } from 'node:path';
import { outlineOf, type Forwardable, type ModuleOutline } from './module-outline.js';

/** What a first query runs, or the import itself calls. Loading these one by one would cost more than it saved. */
const ALWAYS_USED = [
  /^core\/(?!datetime\/|twister)/,
  /^plan\//,
  /^parser\/(data-types|tokens)/,
  /^engine\/(analysis|casts|expressions)\/(?!temporal|self-join|reachable|star-except)/,
  /^engine\/functions\/([^/]+$|basic\/(comparison|conditional|row-identity))/,
  /^engine\/(limits|aggregates\/(aggregate-node|percentiles)|windows\/(bind-window|frames|ranking))/,
  /^engine\/(ordering\/(compare|dealing|sort-rows|tie-order)|quantiles\/(?!interpolated))/,
  /^sql\/(column\/(?!expression-text)|local-data\/(?!hash-order|map-order)|dataframe\/(projection|row-selection))/,
  /^display\/pandas\/(float-text|series-text|text-columns)/,
  /^pandas\/.*\b(model\/labels|from-arrays|options\/properties|expression-size|text-output|series\/construction|window\/(?!exponential|time))/,
];

export interface StartUpSet {
  readonly eager: ReadonlySet<string>;
  /** For each module that waits, the exports that eager modules take from it. */
  readonly standIns: ReadonlyMap<string, ReadonlyMap<string, Forwardable>>;
}

function reachableFrom(entry: string): Map<string, ModuleOutline> {
  const outlines = new Map([[entry, outlineOf(entry)]]);
  for (const { imports } of outlines.values()) {
    for (const path of imports.keys()) if (!outlines.has(path)) outlines.set(path, outlineOf(path));
  }
  return outlines;
}

export function startUpSet(entry: string): StartUpSet {
  const outlines = reachableFrom(entry);
  const baseClasses = new Set([...outlines.values()].flatMap((outline) => outline.baseClasses));
  const eager = new Set([entry]);
  for (const [path, { hasOuterEffects }] of outlines) {
    const name = relative('src', path).replaceAll(sep, '/');
    if (hasOuterEffects || ALWAYS_USED.some((pattern) => pattern.test(name))) eager.add(path);
  }
  const standIns = new Map<string, Map<string, Forwardable>>();
  for (const importer of eager) {
    const { imports, calledOnLoad } = outlines.get(importer) as ModuleOutline;
    for (const [path, names] of imports) {
      const taken = standIns.get(path) ?? new Map<string, Forwardable>();
      standIns.set(path, taken);
      for (const name of names) {
        const shape = outlines.get(path)?.forwardable.get(name);
        if (shape && !baseClasses.has(name) && !calledOnLoad.has(name)) taken.set(name, shape);
        else eager.add(path);
      }
    }
  }
  for (const path of eager) standIns.delete(path);
  return { eager, standIns };
}
