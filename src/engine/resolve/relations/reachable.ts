import { AnalysisException } from '../../../core/errors.js';
import { idsOf, type Attribute, type Node } from '../../expressions/node.js';
import { withKeyNodes, type OrderKey } from '../../expressions/order-key.js';
import { findNodes, hasAggregate, hasWindow, referencedIds } from '../../expressions/tree.js';
import { carrying } from '../../operators/append.js';
import { Aggregation } from '../../operators/grouping/aggregation.js';
import type { Operator } from '../../operators/operator.js';
import { withOutput } from '../../operators/project.js';
import { Sort } from '../../operators/sort.js';
import { Binder } from '../expressions/binder.js';
import type { Context } from '../names/context.js';
import { Scope, scopeOf } from '../names/scope.js';
import { Grouping } from './grouping.js';

/** A filter or a sort may use columns that a selection beneath it dropped, and aggregates of a grouping beneath it. */
export class Reach {
  readonly binder: Binder;
  /** From the input down to the last operator whose columns are in reach. */
  private readonly chain: Operator[];
  private readonly grouping: Grouping | undefined;

  /** With `isDeep` false, only the input's own columns are in reach. */
  constructor(input: Operator, context: Context, isDeep = true) {
    this.chain = [input];
    for (let below = input.reachableInput; below && isDeep; below = below.reachableInput) this.chain.push(below);
    const bottom = this.chain[this.chain.length - 1];
    this.grouping = bottom instanceof Aggregation ? Grouping.resumed(bottom) : undefined;
    // An aggregate has a name only where a selection gave it one.
    const unnamed = idsOf(bottom instanceof Aggregation ? bottom.aggregates.map(({ attribute }) => attribute) : []);
    const rows = this.grouping && scopeOf(bottom.inputs[0]);
    const scopeAt = (depth: number): Scope | undefined => {
      if (depth === this.chain.length) return rows;
      const { output, hidden } = this.chain[depth];
      return new Scope(
        unnamed.size > 0 ? output.filter(({ id }) => !unnamed.has(id)) : output,
        () => scopeAt(depth + 1),
        hidden,
      );
    };
    this.binder = new Binder(context, scopeAt(0) as Scope, rows);
  }

  /** Every node that `binder` gives must pass through here. */
  lift(node: Node): Node {
    if (!this.grouping) return node;
    const above = new Set(this.chain.flatMap((operator) => operator.output.map(({ id }) => id)));
    const isAbove = !hasAggregate(node) && referencedIds(node).every((id) => above.has(id));
    return isAbove ? node : this.grouping.lift(node, above);
  }

  /** What `build` makes of rows that have every column that the nodes read, with only the input's columns again. */
  over(nodes: readonly Node[], build: (rows: Operator) => Operator): Operator {
    const [input] = this.chain;
    const columns = findNodes(nodes, (node) => node.kind === 'attribute').map(({ attribute }) => attribute);
    let missing: readonly Attribute[] = [...new Map(columns.map((column) => [column.id, column])).values()];
    const lacking: { stage: Operator; missing: readonly Attribute[] }[] = [];
    for (const stage of this.chain) {
      missing = missing.filter(({ id }) => !scopeOf(stage).findById(id));
      if (missing.length === 0) break;
      lacking.push({ stage, missing });
    }
    if (lacking.length === 0) return build(input);
    // What even the last operator lacks is an aggregate that `lift` has added.
    const bottom = this.chain[lacking.length] ?? (lacking.pop() && this.grouping?.aggregation());
    return withOutput(
      build(lacking.reduceRight((rows, step) => carrying(step.stage, rows, step.missing), bottom)),
      input.output,
    );
  }

  sortedBy(bound: readonly OrderKey[]): Operator {
    const keys = withKeyNodes(bound, (node) => this.lift(node));
    const nodes = keys.map(({ node }) => node);
    const unusable = nodes.find((node) => hasWindow(node) || hasAggregate(node));
    if (!unusable) return this.over(nodes, (rows) => new Sort(rows, keys));
    throw new AnalysisException('UNSUPPORTED_EXPR_FOR_OPERATOR', `Cannot sort by "${unusable.sql}". Select it first.`);
  }
}
