import * as is from '../core/checkers.js';
import { AnalysisException } from '../core/errors.js';
import { fitsIntegral, type Long } from '../core/long.js';
import { required, signature, type Call } from '../core/signature.js';
import { sortOrder, type FrameBound, type WindowDefinition, type WindowFrame } from '../plan/expression.js';
import { columnList, type Columns } from './column/arguments.js';
import { literalOf } from './column/literals.js';

const ROWS_BETWEEN = signature('rowsBetween', required('start', is.long), required('end', is.long));
const RANGE_BETWEEN = signature('rangeBetween', ...ROWS_BETWEEN.parameters);

/** PySpark takes `-sys.maxsize` and beyond for unbounded. */
const UNBOUNDED = 2n ** 63n - 1n;

function frameBound(unit: WindowFrame['unit'], side: 'start' | 'end', offset: Long): FrameBound {
  if (side === 'start' ? offset <= -UNBOUNDED : offset >= UNBOUNDED) return 'unbounded';
  if (offset === 0) return 'current';
  if (fitsIntegral(offset, unit === 'rows' ? 'integer' : 'long')) return literalOf(offset);
  throw new AnalysisException(`INVALID_BOUNDARY.${side.toUpperCase()}`, `A frame's ${side} cannot be ${offset}.`);
}

/** Which rows a window function sees for each row. Start one from `Window`. */
export class WindowSpec {
  /** @internal */
  readonly _definition: WindowDefinition;

  /** @internal */
  constructor(definition: WindowDefinition = { partitionBy: [], orderBy: [] }) {
    this._definition = definition;
  }

  partitionBy(...cols: Columns): WindowSpec {
    return new WindowSpec({ ...this._definition, partitionBy: columnList('partitionBy', cols) });
  }

  /** With an order and no frame, a row sees those before it and those that tie with it. */
  orderBy(...cols: Columns): WindowSpec {
    return new WindowSpec({ ...this._definition, orderBy: columnList('orderBy', cols).map(sortOrder) });
  }

  /** The frame as row offsets, both included: `rowsBetween(-6, 0)` is this row and the six before it. */
  rowsBetween(...args: Call<typeof ROWS_BETWEEN>): WindowSpec {
    return this.#framed('rows', ROWS_BETWEEN.bind(args));
  }

  /** The frame as offsets from this row's value of the order key, both included. */
  rangeBetween(...args: Call<typeof RANGE_BETWEEN>): WindowSpec {
    return this.#framed('range', RANGE_BETWEEN.bind(args));
  }

  #framed(unit: WindowFrame['unit'], { start, end }: { start: Long; end: Long }): WindowSpec {
    const frame = { unit, lower: frameBound(unit, 'start', start), upper: frameBound(unit, 'end', end) };
    return new WindowSpec({ ...this._definition, frame });
  }
}

const empty = new WindowSpec();

/** `Window.partitionBy('store').orderBy('day').rowsBetween(-6, 0)`. */
export const Window = Object.assign((): WindowSpec => empty, {
  unboundedPreceding: -UNBOUNDED - 1n,
  unboundedFollowing: UNBOUNDED,
  currentRow: 0,
  partitionBy: (...cols: Columns): WindowSpec => empty.partitionBy(...cols),
  orderBy: (...cols: Columns): WindowSpec => empty.orderBy(...cols),
  rowsBetween: (...args: Call<typeof ROWS_BETWEEN>): WindowSpec => empty.rowsBetween(...args),
  rangeBetween: (...args: Call<typeof RANGE_BETWEEN>): WindowSpec => empty.rangeBetween(...args),
});

export const windowArgument = is.checker<WindowSpec, WindowDefinition>('a WindowSpec', (value) =>
  value instanceof WindowSpec ? value._definition : is.REJECTED,
);
