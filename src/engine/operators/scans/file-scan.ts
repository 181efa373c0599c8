import type { Field } from '../../../core/data-type.js';
import { SparkException } from '../../../core/errors.js';
import { vectorOf } from '../../../core/vector-builder.js';
import { ConstantVector, type Vector } from '../../../core/vector.js';
import { sameName } from '../../resolve/names/scope.js';
import { Batch } from '../../expressions/batch.js';
import { newAttribute } from '../../expressions/node.js';
import { Operator, type Demand } from '../operator.js';
import { readingFile, type DataFile } from '../../sources/data-file.js';
import type { FileReader, ReadRequest, Rows } from '../../sources/file-format.js';
import { metadataColumn } from '../../sources/file-metadata.js';
import { fromFile } from '../../functions/basic/input-file.js';
import { partitionValue } from '../../sources/partitions.js';

/** Where an output column comes from: a position in the reader's fields, or a level of partition folders. */
type Origin = { readonly field: Field } & ({ readonly position: number } | { readonly level: number });

/** A partition column replaces a column of its name in the files; the others go last. */
function originsOf(reader: FileReader, partitions: readonly Field[], { settings }: ReadRequest): Origin[] {
  const origins: Origin[] = reader.fields.map((field, position) => ({ field, position }));
  partitions.forEach((field, level) => {
    const namesake = reader.fields.findIndex(({ name }) => sameName(name, field.name, settings));
    origins[namesake < 0 ? origins.length : namesake] = { field, level };
  });
  return origins;
}

/** Streams the demanded columns of some files. */
export class FileScan extends Operator {
  private readonly origins: readonly Origin[];

  constructor(
    private readonly reader: FileReader,
    partitions: readonly Field[],
    private readonly request: ReadRequest,
    metadata: Field | undefined,
  ) {
    const origins = originsOf(reader, partitions, request);
    super(origins.map(({ field }) => newAttribute(field)));
    this.origins = origins;
    this.hidden = metadata ? [newAttribute(metadata)] : [];
  }

  get files(): readonly DataFile[] {
    return this.request.files;
  }

  *batches(demand: Demand): Iterable<Batch> {
    const wanted = new Map(this.output.map(({ id }, position) => [id, this.origins[position]]));
    for (const id of wanted.keys()) if (!demand.columns.has(id)) wanted.delete(id);
    const positions = [...wanted.values()].flatMap((origin) => ('position' in origin ? [origin.position] : []));
    const metadata = this.hidden.filter(({ id }) => demand.columns.has(id));
    const faulty = new Set<string>();
    let malformed = 0;
    let length = 0;
    try {
      for (const file of this.files) {
        if (file.size === 0 || length >= demand.rows) continue;
        const start = length;
        for (const rows of this.readFile(file, positions, demand.rows - length)) {
          if (rows.malformed) faulty.add(file.path);
          malformed += rows.malformed ?? 0;
          const facts = metadata.map(
            ({ id, type }) => [id, metadataColumn(type, file, length - start, rows.length)] as const,
          );
          length += rows.length;
          if (rows.length > 0) yield* fromFile(file, this.batchOf(file, rows, wanted).withColumns(facts));
          if (length >= demand.rows) break;
        }
      }
      if (length === 0) {
        const columns = [...this.output, ...metadata].filter(({ id }) => demand.columns.has(id));
        yield new Batch(0, new Map(columns.map(({ id, type }) => [id, vectorOf(type, [])])));
      }
    } finally {
      this.request.notices.malformed(faulty.size > 1 ? `${faulty.size} files` : [...faulty].join(), malformed);
    }
  }

  private batchOf(file: DataFile, rows: Rows, wanted: ReadonlyMap<number, Origin>): Batch {
    const columns = new Map<number, Vector>();
    let next = 0;
    for (const [id, origin] of wanted) {
      if ('position' in origin) {
        columns.set(id, rows.columns[next++]);
      } else {
        const { type } = origin.field;
        const value = partitionValue(file, origin.level, type, this.request.settings);
        columns.set(id, new ConstantVector(type, value, rows.length));
      }
    }
    return new Batch(rows.length, columns);
  }

  private *readFile(file: DataFile, positions: readonly number[], maxRows: number): Iterable<Rows> {
    try {
      yield* readingFile(file, this.reader.read(file, positions, maxRows));
    } catch (error) {
      const ignoresMissing = this.request.options.boolean('ignoreMissingFiles', false);
      const isMissing = error instanceof SparkException && error.condition === 'FAILED_READ_FILE.FILE_NOT_EXIST';
      if (!(isMissing && ignoresMissing)) throw error;
    }
  }
}
