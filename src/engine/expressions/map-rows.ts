/** Computes a function of each row's inputs once for each distinct row, where those are few and cheap to tell apart. */
import { isIntegral, type DataType } from '../../core/data-type.js';
import type { Datum } from '../../core/datum.js';
import { asDictionary, buildVector } from '../../core/vector-builder.js';
import { ConstantVector, DictionaryVector, NumberVector, type Vector } from '../../core/vector.js';
import { extremes } from '../kernels/ordering/extremes.js';

/** Below this, looking for repeats costs more than it saves. */
const MIN_ROWS = 64;

/** For each row a code from -1, for null, up to `size`. */
interface Codes {
  readonly codes: Int32Array;
  readonly size: number;
}

/** Strings in a dictionary, and whole numbers or dates in a narrow range. */
function codesOf(input: Vector, mostCodes: number): Codes | undefined {
  if (input instanceof DictionaryVector) {
    return input.dictionary.length <= mostCodes ? { codes: input.codes, size: input.dictionary.length } : undefined;
  }
  if (!(input instanceof NumberVector) || !(isIntegral(input.type) || input.type.kind === 'date')) return undefined;
  const { values, valid } = input;
  const [min, max] = extremes(values, valid);
  if (!(min <= max && max - min < mostCodes / 2)) return undefined;
  const codes = new Int32Array(values.length);
  for (let row = 0; row < codes.length; row++) codes[row] = valid === null || valid[row] ? values[row] - min : -1;
  return { codes, size: max - min + 1 };
}

function paired(left: Codes, right: Codes): Codes {
  const [codes, stride] = [new Int32Array(left.codes.length), right.size + 1];
  for (let row = 0; row < codes.length; row++) codes[row] = (left.codes[row] + 1) * stride + right.codes[row];
  return { codes, size: (left.size + 1) * stride };
}

function jointCodes(inputs: readonly Vector[], length: number): Codes | undefined {
  let joint: Codes | undefined;
  for (const input of inputs) {
    if (input instanceof ConstantVector) continue;
    const own = codesOf(input, length / ((joint?.size ?? 0) + 1));
    if (!own) return undefined;
    joint = joint ? paired(joint, own) : own;
  }
  return joint;
}

/** The first row with each code that occurs, and each row's place among those. */
function firstRowsOf({ codes, size }: Codes): { firstRows: number[]; places: Int32Array } {
  const [placeOfCode, places] = [new Int32Array(size + 1).fill(-1), new Int32Array(codes.length)];
  const firstRows: number[] = [];
  for (let row = 0; row < codes.length; row++) {
    const code = codes[row] + 1;
    if (placeOfCode[code] < 0) placeOfCode[code] = firstRows.push(row) - 1;
    places[row] = placeOfCode[code];
  }
  return { firstRows, places };
}

/** `valueAt` must depend on nothing but the row's values in `inputs`. */
export function mapRows(
  type: DataType,
  inputs: readonly Vector[],
  length: number,
  valueAt: (row: number) => Datum,
): Vector {
  const joint = length >= MIN_ROWS ? jointCodes(inputs, length) : undefined;
  if (!joint) return buildVector(type, length, valueAt);
  const { firstRows, places } = firstRowsOf(joint);
  const distinct = buildVector(type, firstRows.length, (place) => valueAt(firstRows[place]));
  return (type.kind === 'string' ? asDictionary(distinct) : distinct).take(places);
}
