/** Plans `window` and `session_window`, which may drop and repeat rows although they stand inside expressions. */
import { AnalysisException } from '../../../core/errors.js';
import type { Long } from '../../../core/long.js';
import { vectorOf } from '../../../core/vector-builder.js';
import { evaluate } from '../../expressions/evaluate.js';
import { columnName, reference, type Attribute, type GeneratorNode, type Node } from '../../expressions/node.js';
import { addReferences, containing, identityOf, rewrite } from '../../expressions/tree.js';
import { isSessionWindow, isTimeWindow } from '../../functions/temporal/time-windows.js';
import { groupRows } from '../../kernels/ordering/group-rows.js';
import { ASCENDING } from '../../kernels/ordering/sort-keys.js';
import { sortRows } from '../../kernels/ordering/sort-rows.js';
import { Generate } from '../../operators/generate.js';
import { Stage, type Demand, type Operator, type Step } from '../../operators/operator.js';

const hasTimeWindow = containing(isTimeWindow);

/** Widens each row's window to the session that it and its neighbours with the same keys make. */
class MergeSessions extends Stage {
  constructor(
    input: Operator,
    private readonly session: Attribute,
    private readonly keys: readonly Node[],
  ) {
    super(input, input.output);
  }

  protected step(demand: Demand): Step {
    const { id, type } = this.session;
    return {
      input: { columns: addReferences(this.keys, new Set([...demand.columns, id])), rows: Infinity },
      holdsAllRows: 'a session window',
      process: (unsorted) => {
        const sortKeys = [...this.keys, reference(this.session)].map((key) => ({
          ...ASCENDING,
          vector: evaluate(key, unsorted),
        }));
        const { order } = sortRows(sortKeys, unsorted.length);
        const batch = order ? unsorted.take(order) : unsorted;
        const { ids } = groupRows(
          this.keys.map((key) => evaluate(key, batch)),
          batch.length,
        );
        const sessions = mergeWindows(batch.column(id).toArray() as Long[][], ids);
        return batch.withColumns([[id, vectorOf(type, sessions)]]);
      },
    };
  }
}

/** The rows of one session share one array, whose end grows as they are met. */
function mergeWindows(windows: readonly (readonly Long[])[], groupIds: Int32Array): Long[][] {
  let session: Long[] = [];
  return windows.map(([start, end], row) => {
    if (groupIds[row] !== groupIds[row - 1] || start > session[1]) session = [start, end];
    else if (end > session[1]) session[1] = end;
    return session;
  });
}

function onlyTimeWindow(nodes: readonly Node[]): GeneratorNode {
  const found = new Map<string, GeneratorNode>();
  const collect = (node: Node): Node | undefined => {
    if (!isTimeWindow(node)) return undefined;
    found.set(identityOf({ ...node, sql: '' }), node);
    return node;
  };
  for (const node of nodes) rewrite(node, collect);
  if (found.size === 1) return [...found.values()][0];
  throw new AnalysisException('_LEGACY_ERROR_TEMP_1039', 'One step can use only one time window or session window.');
}

/** Adds the column of the time window that a selection or a grouping uses, if any, and makes them read that. */
export function planTimeWindow(
  input: Operator,
  keys: readonly Node[],
  columns: readonly Node[],
): [input: Operator, keys: readonly Node[], columns: readonly Node[]] {
  if (!keys.some(hasTimeWindow) && !columns.some(hasTimeWindow)) return [input, keys, columns];
  const window = onlyTimeWindow([...keys, ...columns]);
  const generate = new Generate(input, window);
  const [attribute] = generate.generated;
  const replace = (root: Node): Node =>
    rewrite(root, (node) => (isTimeWindow(node) ? reference(attribute, columnName(node)) : undefined));
  const otherKeys = keys.filter((key) => !hasTimeWindow(key));
  const merges = isSessionWindow(window) && otherKeys.length < keys.length;
  return [
    merges ? new MergeSessions(generate, attribute, otherKeys) : generate,
    keys.map(replace),
    columns.map(replace),
  ];
}
