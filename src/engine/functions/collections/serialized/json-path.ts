/** The paths of `get_json_object`, such as `$.a[0].b`, with the brackets and quotes that Spark puts in the result. */
import { JsonArray, JsonObject, type Json } from '../../../../formats/json/tree.js';
import { compactJson } from '../../../../formats/json/writer.js';

const EVERY_ITEM = Symbol('[*]');
const STEP = /\[(\d+)\]|(\[\*\])|\.(?!\*)([^.[]+)|\['(?!\*')([^'?]+)'\]/gy;

/** A key, an index, or `[*]`. */
type Step = string | number | typeof EVERY_ITEM;

/** `raw` leaves a string without quotes, and `flattened` writes the items of arrays in their place. */
type Style = 'raw' | 'quoted' | 'flattened';

/** Null for a path that can match nothing. */
export function parseJsonPath(path: string): Step[] | null {
  if (!path.startsWith('$')) return null;
  const matches = [...path.slice(1).matchAll(STEP)];
  if (matches.map(([text]) => text).join('') !== path.slice(1)) return null;
  return matches.map(([, index, star, key, quotedKey]) => key ?? quotedKey ?? (star ? EVERY_ITEM : Number(index)));
}

function countMatches(items: readonly Json[], steps: readonly Step[], style: Style, out: string[]): number {
  return items.filter((item) => write(item, steps, style, out)).length;
}

function writeEveryItem(items: readonly Json[], rest: readonly Step[], style: Style, out: string[]): boolean {
  const flattens = rest[0] === EVERY_ITEM;
  const texts: string[] = [];
  const innerStyle = flattens || style === 'flattened' ? 'flattened' : 'quoted';
  const count = countMatches(items, flattens ? rest.slice(1) : rest, innerStyle, texts);
  if (flattens || style === 'quoted' || count > 1) out.push(`[${texts.join(',')}]`);
  else if (count === 1) out.push(texts.join(','));
  return count > 0;
}

/** Adds the text of what the steps reach to `out`, and says whether they reached anything. */
function write(json: Json, steps: readonly Step[], style: Style, out: string[]): boolean {
  if (steps.length === 0) {
    if (json instanceof JsonArray && style === 'flattened') return countMatches(json.items, steps, style, out) > 0;
    out.push(typeof json === 'string' && style === 'raw' ? json : compactJson(json));
    return true;
  }
  const [step, ...rest] = steps;
  if (typeof step === 'string') {
    if (!(json instanceof JsonObject)) return false;
    return json.values.some((value, i) => json.keys[i] === step && value !== null && write(value, rest, style, out));
  }
  if (!(json instanceof JsonArray)) return false;
  if (step === EVERY_ITEM) return writeEveryItem(json.items, rest, style, out);
  return step < json.items.length && write(json.items[step], rest, rest[0] === EVERY_ITEM ? 'quoted' : style, out);
}

export function textAtPath(json: Json, steps: readonly Step[]): string | null {
  const out: string[] = [];
  return write(json, steps, 'raw', out) ? out.join('') : null;
}
