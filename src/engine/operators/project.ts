import type { Batch } from '../expressions/batch.js';
import { evaluate } from '../expressions/evaluate.js';
import { attributeFor, columnName, referencesTo, type Attribute, type Node } from '../expressions/node.js';
import { addReferences, isVolatile } from '../expressions/tree.js';
import { nodesText } from './description.js';
import type { Demand, NodeChange, Operator } from './operator.js';
import { Stage, type Step } from './stage.js';

/** A plain column keeps its identity; anything else becomes a new one. */
export function outputOf(node: Node): Attribute {
  if (node.kind !== 'attribute' || node.aliased) return attributeFor(node);
  const name = columnName(node);
  return name === node.attribute.name ? node.attribute : { ...node.attribute, name };
}

/** What becomes of the rows' order reaches beneath computed columns, unless they depend on it or are sorted by. */
export function orderBeneath({ order }: Demand, computed: ReadonlyMap<number, Node>): Demand['order'] {
  const keyColumns = addReferences(typeof order === 'object' ? order.map((key) => key.node) : [], new Set());
  return [...computed].some(([id, node]) => keyColumns.has(id) || isVolatile(node)) ? undefined : order;
}

/** Computes columns row by row. */
export class Project extends Stage {
  constructor(
    input: Operator,
    readonly columns: readonly Node[],
    output: readonly Attribute[] = columns.map(outputOf),
    hidden = input.hidden,
  ) {
    super(input, { output, rowCount: input.rowCount, hidden });
  }

  /** What each column that it makes is, in terms of its input. Columns that only pass through are left out. */
  get definitions(): ReadonlyMap<number, Node> {
    const definitions = new Map<number, Node>();
    this.output.forEach(({ id }, position) => {
      const node = this.columns[position];
      if (node.kind !== 'attribute' || node.attribute.id !== id) definitions.set(id, node);
    });
    return definitions;
  }

  override get expressions(): readonly Node[] {
    return this.columns;
  }

  rebuilt([input]: readonly Operator[], change: NodeChange): Operator {
    return new Project(input, this.columns.map(change), this.output, this.hidden);
  }

  describe(): string {
    return `Project ${nodesText(this.columns)}`;
  }

  protected step(demand: Demand): Step {
    const computed = new Map([...this.definitions].filter(([id]) => demand.columns.has(id)));
    const passed = new Set(demand.columns);
    for (const id of computed.keys()) passed.delete(id);
    return {
      input: {
        columns: addReferences([...computed.values()], passed),
        rows: demand.rows,
        order: orderBeneath(demand, computed),
      },
      process(batch: Batch): Batch {
        const values = [...computed].map(([id, node]) => [id, evaluate(node, batch)] as const);
        return batch.only(demand.columns).withColumns(values);
      },
    };
  }
}

/** The rows of `input` with just these of its columns, in this order. */
export function withOutput(input: Operator, output: readonly Attribute[]): Operator {
  const isSame = input.output.length === output.length && output.every(({ id }, i) => input.output[i].id === id);
  return isSame ? input : new Project(input, referencesTo(output), output);
}
