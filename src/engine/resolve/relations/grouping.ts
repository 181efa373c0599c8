import { AnalysisException } from '../../../core/errors.js';
import { identityOf } from '../../expressions/identity.js';
import { attributeFor, standIn, type Node } from '../../expressions/node.js';
import { isFoldable, rewrite } from '../../expressions/tree.js';
import { Aggregation, type AggregateColumn } from '../../operators/grouping/aggregation.js';
import type { Operator } from '../../operators/operator.js';
import { copiesForSets, onCopies, type GroupingSet } from './grouping-sets.js';

/** An aggregation that is being put together: each expression that is lifted over it may add aggregates. */
export class Grouping {
  private readonly aggregates: Map<string, AggregateColumn>;

  private constructor(private readonly start: Aggregation) {
    this.aggregates = new Map(start.aggregates.map((column) => [identityOf(column.node), column]));
  }

  static by(input: Operator, keys: readonly Node[], sets?: readonly GroupingSet[]): Grouping {
    const [rows, own] = sets ? copiesForSets(input, keys, sets) : [input, keys];
    const columns = own.map((key) => (key.kind === 'attribute' && !key.aliased ? key.attribute : attributeFor(key)));
    return new Grouping(new Aggregation(rows, own, columns, [], sets && { keyIdentities: keys.map(identityOf), sets }));
  }

  static resumed(aggregation: Aggregation): Grouping {
    return new Grouping(aggregation);
  }

  /** Rewrites an expression of the input's rows as one of the groups. Columns in `above` are left as they are. */
  lift(root: Node, above: ReadonlySet<number> = new Set()): Node {
    const { keys, keyColumns, groupingSets } = this.start;
    const keyIdentities = keys.map(identityOf);
    return rewrite(groupingSets ? onCopies(root, groupingSets, keyColumns) : root, (node) => {
      if (isFoldable(node) || (node.kind === 'attribute' && above.has(node.attribute.id))) return node;
      const identity = identityOf(node);
      const key = keyIdentities.indexOf(identity);
      if (key >= 0) return standIn(node, keyColumns[key]);
      if (node.kind === 'attribute') {
        const condition = keys.length === 0 ? 'MISSING_GROUP_BY' : 'MISSING_AGGREGATION';
        throw new AnalysisException(condition, `"${node.sql}" is neither a grouping key nor inside an aggregate.`);
      }
      if (node.kind !== 'aggregate') return undefined;
      const column = this.aggregates.get(identity) ?? { attribute: attributeFor(node), node };
      this.aggregates.set(identity, column);
      return standIn(node, column.attribute, true);
    });
  }

  /** With every aggregate that has been lifted so far. */
  aggregation(): Aggregation {
    const { input, keys, keyColumns, groupingSets } = this.start;
    return new Aggregation(input, keys, keyColumns, [...this.aggregates.values()], groupingSets);
  }
}
