/** Opens the command's input: a file, a folder of part files, or standard input. */
import {
  closeSync,
  createReadStream,
  createWriteStream,
  existsSync,
  mkdtempSync,
  openSync,
  readdirSync,
  readFileSync,
  readSync,
  renameSync,
  rmSync,
  statSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { constants, gunzipSync } from 'node:zlib';
import { F, StringType, StructField, StructType, ValueError } from '../../index.js';
import type { Column, DataFrame, SparkSession } from '../../index.js';
import { numericColumns, quoted } from './columns.js';
import type { InputFormat, RollingOptions } from './options.js';

export interface Input {
  /** With the types that the file has, or that were inferred. */
  readonly typed: DataFrame;
  /** The cells of a CSV file as they were written, if a cast of them gives `typed`. */
  readonly verbatim?: DataFrame;
}

const SAMPLE_BYTES = 1 << 16;
/** The reader looks for decimal commas in as many. */
const SAMPLE_ROWS = 1000;
const EXTENSIONS: readonly [RegExp, InputFormat][] = [
  [/\.[ct]sv(\.gz)?$/i, 'csv'],
  [/\.(json|jsonl|ndjson)(\.gz)?$/i, 'json'],
  [/\.(parquet|pq)$/i, 'parquet'],
  [/\.(arrows?|feather)$/i, 'arrow'],
];

function firstBytes(path: string): Buffer {
  const [file, bytes] = [openSync(path, 'r'), Buffer.alloc(SAMPLE_BYTES)];
  try {
    return bytes.subarray(0, readSync(file, bytes));
  } finally {
    closeSync(file);
  }
}

const isGzip = (bytes: Buffer): boolean => bytes[0] === 0x1f && bytes[1] === 0x8b;

/** Readers go through a file more than once, so a pipe is first copied to a file, which goes at exit. */
export async function seekablePath(path: string | undefined): Promise<string> {
  const isStandardInput = path === undefined || path === '-';
  if (!isStandardInput && !statSync(path, { throwIfNoEntry: false })?.isFIFO()) return path;
  if (path === undefined && process.stdin.isTTY) throw new ValueError('Name a file, or pipe one to standard input');
  const folder = mkdtempSync(join(tmpdir(), 'flintframe-'));
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
  const copy = join(folder, 'stdin');
  await pipeline(isStandardInput ? process.stdin : createReadStream(path), createWriteStream(copy));
  if (!isGzip(firstBytes(copy))) return copy;
  renameSync(copy, `${copy}.gz`);
  return `${copy}.gz`;
}

function firstFile(path: string): string | undefined {
  if (!existsSync(path)) return undefined;
  if (!statSync(path).isDirectory()) return path;
  const names = readdirSync(path).filter((name) => !/^[._]/.test(name));
  return names.reduce<string | undefined>((found, name) => found ?? firstFile(join(path, name)), undefined);
}

/** The start of the file, good enough to find ASCII in, even if it is UTF-16. */
function opening(file: string | undefined): string {
  const bytes = file === undefined ? Buffer.alloc(0) : firstBytes(file);
  const plain = isGzip(bytes) ? gunzipSync(bytes, { finishFlush: constants.Z_SYNC_FLUSH }) : bytes;
  return plain.toString('latin1').replaceAll('\0', '');
}

function formatOf(name: string, start: string): InputFormat {
  const named = EXTENSIONS.find(([extension]) => extension.test(name));
  if (named) return named[1];
  if (start.startsWith('PAR1')) return 'parquet';
  if (/^(ARROW1|\xff{4})/.test(start)) return 'arrow';
  return /^[\s\x80-\xff]*(\[\s*)?\{/.test(start) ? 'json' : 'csv';
}

/** JSON lines start with an object that ends on its own line. */
function spansLines(start: string): boolean {
  return /^[\s\x80-\xff]*(\[|\{.*[^}\s]\s*\n|\{\s*\n)/.test(start) && !/^[^\n]*\}\s*\n\s*\{/.test(start);
}

/** The reader takes a path for a glob. */
function literally(path: string): string {
  return existsSync(path) && process.platform !== 'win32' ? path.replace(/[*?[\]{}\\]/g, '\\$&') : path;
}

function readCsv(spark: SparkSession, path: string, options: Record<string, string | boolean>): Input {
  const typed = spark.read.options({ inferSchema: true, ...options }).csv(path);
  const hasOwnSpelling = Object.keys(options).some((name) => /format|decimal|nan|inf/i.test(name));
  if (hasOwnSpelling) return { typed };
  const texts = new StructType(typed.columns.map((name) => new StructField(name, new StringType())));
  const verbatim = spark.read.options(options).schema(texts).csv(path);
  const commas = numericColumns(typed).map((name) => F.col(quoted(name)).contains(','));
  const hasComma = commas.reduce((any: Column, comma) => any.or(comma), F.lit(false));
  return verbatim.limit(SAMPLE_ROWS).filter(hasComma).isEmpty() ? { typed, verbatim } : { typed };
}

export function readInput(spark: SparkSession, path: string, { format, readOption }: RollingOptions): Input {
  const file = firstFile(path);
  const start = opening(file);
  switch (format ?? formatOf(file ?? path, start)) {
    case 'arrow':
      return { typed: spark.read.arrow(readFileSync(path)) };
    case 'parquet':
      return { typed: spark.read.options({ ...readOption }).parquet(literally(path)) };
    case 'json':
      return { typed: spark.read.options({ multiLine: spansLines(start), ...readOption }).json(literally(path)) };
    case 'csv': {
      // A folder is Spark's work, which escapes with a backslash. Everyone else doubles a quote.
      const escape = file !== undefined && file !== path ? '\\' : '"';
      return readCsv(spark, literally(path), { header: true, multiLine: true, escape, ...readOption });
    }
  }
}
