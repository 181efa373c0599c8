import { concatVectors } from '../../../core/concat-vectors.js';
import type { Datum } from '../../../core/datum.js';
import type { Vector } from '../../../core/vector.js';
import { Batch } from '../../expressions/batch.js';
import { idsOf, newAttribute, type Attribute } from '../../expressions/node.js';
import { equalityKey } from '../../kernels/ordering/compare.js';
import { groupRows } from '../../kernels/ordering/group-rows.js';
import { collect } from '../collect.js';
import { namesText } from '../description.js';
import type { Demand, Operator } from '../operator.js';
import { Stage, type Step } from '../stage.js';

/** A value of the pivot column, and the name of the column that it gives each aggregate. */
export interface Heading {
  readonly value: Datum;
  readonly names: readonly string[];
}

interface CellColumn {
  readonly attribute: Attribute;
  readonly source: Attribute;
  /** Which of the aggregates it holds. */
  readonly position: number;
  /** The `equalityKey` of its heading's value. */
  readonly heading: unknown;
}

function cellColumnsOf(
  cells: Operator,
  keyCount: number,
  headings: readonly Heading[],
  hasEmptyCell: boolean,
): CellColumn[] {
  return headings.flatMap(({ value, names }) =>
    cells.output.slice(keyCount + 1).map((source, i) => {
      const attribute = newAttribute({ name: names[i], type: source.type, nullable: !hasEmptyCell || source.nullable });
      return { attribute, source, position: i, heading: equalityKey(value) };
    }),
  );
}

/** The second half of a pivot. Its input has a row for each cell: the keys, the pivot column, then the aggregates. */
export class Spread extends Stage {
  private constructor(
    cells: Operator,
    private readonly keyCount: number,
    private readonly cellColumns: readonly CellColumn[],
    private readonly emptyCell?: Operator,
  ) {
    const output = [...cells.output.slice(0, keyCount), ...cellColumns.map(({ attribute }) => attribute)];
    super(cells, { output, hidesInput: true });
  }

  /** `emptyCell` is one row with the aggregates of a cell that has no rows, if those are not null. */
  static of(cells: Operator, keyCount: number, headings: readonly Heading[], emptyCell?: Operator): Spread {
    return new Spread(cells, keyCount, cellColumnsOf(cells, keyCount, headings, emptyCell !== undefined), emptyCell);
  }

  rebuilt([input]: readonly Operator[]): Operator {
    return new Spread(input, this.keyCount, this.cellColumns, this.emptyCell);
  }

  describe(): string {
    return `Spread ${namesText(this.output)}`;
  }

  protected step(demand: Demand): Step {
    const keys = this.output.slice(0, this.keyCount);
    const pivotColumn = this.input.output[this.keyCount];
    const wanted = this.cellColumns.filter(({ attribute }) => demand.columns.has(attribute.id));
    return {
      input: { columns: idsOf([...keys, pivotColumn, ...wanted.map(({ source }) => source)]), rows: Infinity },
      holdsAllRows: 'a pivot',
      process: (batch) => {
        const { ids, firstRows } = groupRows(
          keys.map(({ id }) => batch.column(id)),
          batch.length,
        );
        const count = Math.min(keys.length === 0 ? 1 : firstRows.length, demand.rows);
        const cellRows = new Map(wanted.map(({ heading }) => [heading, new Int32Array(count).fill(-1)]));
        const values = batch.column(pivotColumn.id);
        for (let row = 0; row < batch.length; row++) {
          const rows = cellRows.get(equalityKey(values.get(row)));
          if (rows && ids[row] < count) rows[ids[row]] = row;
        }
        const columns = new Map(keys.map(({ id }) => [id, batch.column(id).take(firstRows.subarray(0, count))]));
        const gather = this.gatherer(batch);
        for (const column of wanted) {
          columns.set(column.attribute.id, gather(column, cellRows.get(column.heading) as Int32Array));
        }
        return new Batch(count, columns).only(demand.columns);
      },
    };
  }

  /** Makes the function that takes a column's cells, where row -1 is a cell without rows. */
  private gatherer(cells: Batch): (column: CellColumn, rows: Int32Array) => Vector {
    const { emptyCell } = this;
    const withEmptyFirst: Vector[] = [];
    return ({ source, position }, rows) => {
      if (!emptyCell || !rows.includes(-1)) return cells.column(source.id).take(rows);
      const { id } = emptyCell.output[position];
      withEmptyFirst[position] ??= concatVectors(source.type, [
        collect(emptyCell, { columns: new Set([id]), rows: Infinity }, cells.query, 'a pivot').column(id),
        cells.column(source.id),
      ]);
      return withEmptyFirst[position].take(rows.map((row) => row + 1));
    };
  }
}
