/** Rows as the UTF-8 of CSV lines. Each distinct value of a column is formatted once, and its bytes are then copied. */
import { encodeUtf8 } from '../../../core/datum-text.js';
import type { Datum } from '../../../core/datum.js';
import { allRows } from '../../../core/vector-builder.js';
import type { Vector } from '../../../core/vector.js';
import { distinctValues } from '../distinct-values.js';
import type { LineFormat } from '../line-writer.js';

/** Row `i` has the bytes from `edges[codes[i]]` up to the next edge, its delimiter or line end included. */
interface Cells {
  readonly view: DataView;
  readonly edges: Int32Array;
  readonly codes: Int32Array;
}

/** Cells are copied four bytes at a time, which runs a little past their end. */
const SLACK = 4;

function cellsOf(column: Vector, format: (value: Datum) => string): Cells {
  const { values, codes } = distinctValues(column) ?? { values: column, codes: allRows(column.length) };
  const texts = values.toArray().map(format);
  const whole = texts.join('');
  const bytes = encodeUtf8(whole + ' '.repeat(SLACK));
  const isAscii = bytes.length === whole.length + SLACK;
  const edges = new Int32Array(texts.length + 1);
  texts.forEach((text, code) => (edges[code + 1] = edges[code] + (isAscii ? text : encodeUtf8(text)).length));
  return { view: new DataView(bytes.buffer, bytes.byteOffset, bytes.length), edges, codes };
}

function sizeOf({ edges, codes }: Cells): number {
  let size = 0;
  for (let row = 0; row < codes.length; row++) size += edges[codes[row] + 1] - edges[codes[row]];
  return size;
}

export function csvLines(formats: readonly ((value: Datum) => string)[], delimiter: string): LineFormat['lines'] {
  return ({ columns, length }, lineEnd) => {
    const cells = columns.map((column, position) => {
      const ending = position === columns.length - 1 ? lineEnd : delimiter;
      return cellsOf(column, (value) => {
        const text = formats[position](value);
        // Spark leaves out a line that would be empty.
        return text === '' && columns.length === 1 ? '' : text + ending;
      });
    });
    const bytes = new Uint8Array(cells.reduce((total, column) => total + sizeOf(column), SLACK));
    const out = new DataView(bytes.buffer);
    for (let row = 0, at = 0; row < length; row++) {
      for (let position = 0; position < cells.length; position++) {
        const { view, edges, codes } = cells[position];
        const start = edges[codes[row]];
        const size = edges[codes[row] + 1] - start;
        for (let done = 0; done < size; done += 4) out.setInt32(at + done, view.getInt32(start + done, true), true);
        at += size;
      }
    }
    return bytes.subarray(0, -SLACK);
  };
}
