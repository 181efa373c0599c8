/** The pass over CSV files that finds their types. It keeps the values of files that are not too large. */
import { isIntegral, STRING, type DataType } from '../../../core/data-type.js';
import { sameType } from '../../../core/type-names.js';
import { concatVectors } from '../../../core/vector-builder.js';
import { NumberVector, type Vector } from '../../../core/vector.js';
import { ColumnInference } from '../../../formats/csv/infer.js';
import { readingFile, type DataFile } from '../data-file.js';
import type { CsvFile } from './csv-file.js';

const MOST_BYTES_KEPT = 256 << 20;
const USUAL_GZIP_RATIO = 8;

/** A file's values. A column is missing if its first rows were parsed under a type that did not last. */
export interface ParsedFile {
  readonly length: number;
  readonly columns: readonly (Vector | undefined)[];
  /** How many records had too few or too many cells. */
  readonly ragged: number;
}

interface Pieces {
  length: number;
  ragged: number;
  readonly columns: Vector[][];
}

function inFinalType(piece: Vector, type: DataType): Vector | undefined {
  if (sameType(piece.type, type)) return piece;
  const isWiderNumber = isIntegral(piece.type) && (type.kind === 'long' || type.kind === 'double');
  return piece.type.kind === 'void' || (isWiderNumber && piece instanceof NumberVector)
    ? piece.withType(type)
    : undefined;
}

function joinPieces(pieces: readonly Vector[], type: DataType): Vector | undefined {
  const converted = pieces.map((piece) => inFinalType(piece, type)).filter((piece) => piece !== undefined);
  return converted.length === pieces.length ? concatVectors(type, converted) : undefined;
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
  const kept = new Map<DataFile, Pieces>();
  for (const csv of files) {
    const pieces: Pieces = { length: 0, ragged: 0, columns: inferences.map(() => []) };
    for (const cells of readingFile(csv.file, csv.rows(width))) {
      pieces.length += cells.length;
      for (let row = 0; row < cells.length; row++) if (cells.count(row) !== width) pieces.ragged++;
      inferences.forEach((inference, column) => {
        if (!keepsValues && inference.type.kind === 'string') return;
        const vector = inference.add(cells, csv.options, (row) => cells.recordText(row) === header);
        if (keepsValues) pieces.columns[column].push(vector);
      });
    }
    if (keepsValues) kept.set(csv.file, pieces);
  }
  const types = inferences.map(({ type }) => (type.kind === 'void' ? STRING : type));
  const parsed = new Map<DataFile, ParsedFile>();
  for (const [file, pieces] of kept) {
    parsed.set(file, { ...pieces, columns: pieces.columns.map((parts, column) => joinPieces(parts, types[column])) });
  }
  return { types, decisive: inferences.map(({ decisive }) => decisive), parsed };
}
