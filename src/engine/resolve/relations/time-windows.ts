/** Plans `window` and `session_window`, which may drop and repeat rows although they stand inside expressions. */
import { AnalysisException } from '../../../core/errors.js';
import { identityOf } from '../../expressions/identity.js';
import { columnName, reference, type GeneratorNode, type Node } from '../../expressions/node.js';
import { containing, rewrite } from '../../expressions/tree.js';
import { isSessionWindow, isTimeWindow } from '../../functions/temporal/time-windows.js';
import { Generate } from '../../operators/generate.js';
import { MergeSessions } from '../../operators/grouping/merge-sessions.js';
import type { Operator } from '../../operators/operator.js';

const hasTimeWindow = containing(isTimeWindow);

function onlyTimeWindow(nodes: readonly Node[]): GeneratorNode {
  const found = new Map<string, GeneratorNode>();
  const collect = (node: Node): Node | undefined => {
    if (!isTimeWindow(node)) return undefined;
    found.set(identityOf({ ...node, constants: undefined }), node);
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
