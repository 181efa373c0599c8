/** The pass over CSV files that finds their types. It keeps the values of files that are not too large. */
import { isIntegral, STRING, type DataType } from '../../../core/data-type.js';
import { sameType } from '../../../core/type-names.js';
import { concatVectors } from '../../../core/concat-vectors.js';
import { NumberVector, type Vector } from '../../../core/vector.js';
import { ColumnInference } from '../../../formats/csv/infer.js';
import { readingFile, type DataFile } from '../data-file.js';
import type { CsvFile } from './csv-file.js';

const MOST_BYTES_KEPT = 256 << 20;
const USUAL_GZIP_RATIO = 8;

function inFinalType(piece: Vector, type: DataType): Vector | undefined {
  if (sameType(piece.type, type)) return piece;
  const isWiderNumber = isIntegral(piece.type) && (type.kind === 'long' || type.kind === 'double');
  return piece.type.kind === 'void' || (isWiderNumber && piece instanceof NumberVector)
    ? piece.withType(type)
    : undefined;
}

/** A file's values, as inference parsed them. */
export class ParsedFile {
  length = 0;
  /** How many records had too few or too many cells. */
  ragged = 0;
  readonly pieces: Vector[][];

  constructor(width: number) {
    this.pieces = Array.from({ length: width }, () => []);
  }

  /** `undefined` if the first rows were parsed under a type that did not last. */
  column(position: number, type: DataType): Vector | undefined {
    const converted = this.pieces[position].map((piece) => inFinalType(piece, type));
    if (!converted.every((piece) => piece !== undefined)) return undefined;
    this.pieces[position] = [concatVectors(type, converted)];
    return this.pieces[position][0];
  }
}

/** `header` is the text of a line that has no say in the types, wherever it is repeated. */
export function inferTypes(
  files: readonly CsvFile[],
  width: number,
  header: string | undefined,
): { types: DataType[]; decisive: string[]; parsed: Map<DataFile, ParsedFile> } {
  const bytes = files.reduce(
    (total, { file }) => total + file.size * (file.path.endsWith('.gz') ? USUAL_GZIP_RATIO : 1),
    0,
  );
  const keepsValues = bytes <= MOST_BYTES_KEPT;
  const inferences = Array.from({ length: width }, (_, column) => new ColumnInference(column));
  const parsed = new Map<DataFile, ParsedFile>();
  for (const csv of files) {
    const values = new ParsedFile(width);
    const scanners = () => inferences.map((inference) => inference.readerUnder(csv.options).earlyScanner);
    for (const cells of readingFile(csv.file, csv.rows(width, scanners))) {
      values.length += cells.length;
      values.ragged += cells.raggedRows().length;
      inferences.forEach((inference, column) => {
        if (!keepsValues && inference.type.kind === 'string') return;
        const vector = inference.add(cells, csv.options, (row) => cells.recordText(row) === header);
        if (keepsValues) values.pieces[column].push(vector);
      });
    }
    if (keepsValues) parsed.set(csv.file, values);
  }
  const types = inferences.map(({ type }) => (type.kind === 'void' ? STRING : type));
  return { types, decisive: inferences.map(({ decisive }) => decisive), parsed };
}
