import { Batch } from '../expressions/batch.js';
import { evaluate } from '../expressions/evaluate.js';
import { attributeFor, columnName, type Attribute, type Node } from '../expressions/node.js';
import { addReferences, isVolatile } from '../expressions/tree.js';
import { Stage, type Demand, type Operator, type Step } from './operator.js';

/** A plain column keeps its identity; anything else becomes a new one. */
function outputOf(node: Node): Attribute {
  if (node.kind !== 'attribute' || node.aliased) return attributeFor(node);
  const name = columnName(node);
  return name === node.attribute.name ? node.attribute : { ...node.attribute, name };
}

/** What becomes of the rows' order reaches beneath computed columns, unless they depend on it or are sorted by. */
export function orderBeneath({ order }: Demand, computed: ReadonlyMap<number, Node>): Demand['order'] {
  const keyColumns = addReferences(typeof order === 'object' ? order.map((key) => key.node) : [], new Set());
  return [...computed].some(([id, node]) => keyColumns.has(id) || isVolatile(node)) ? undefined : order;
}

/** Computes columns row by row. Asked for a column of its input, it passes that through too. */
export class Project extends Stage {
  constructor(
    input: Operator,
    readonly columns: readonly Node[],
    output: readonly Attribute[] = columns.map(outputOf),
  ) {
    super(input, output, input.rowCount);
  }

  protected step(demand: Demand): Step {
    const computed = new Map<number, Node>();
    this.output.forEach(({ id }, position) => {
      const node = this.columns[position];
      const passesThrough = node.kind === 'attribute' && node.attribute.id === id;
      if (demand.columns.has(id) && !passesThrough) computed.set(id, node);
    });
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

/** The same rows under other attributes, position for position. */
export class Relabel extends Stage {
  constructor(input: Operator, output: readonly Attribute[]) {
    super(input, output, input.rowCount);
  }

  override get reachableInput(): undefined {
    return undefined;
  }

  protected step(demand: Demand): Step {
    const pairs = this.output.flatMap(({ id }, i) => (demand.columns.has(id) ? [[id, this.input.output[i].id]] : []));
    return {
      input: { columns: new Set(pairs.map(([, source]) => source)), rows: demand.rows },
      process: (batch) => new Batch(batch.length, new Map(pairs.map(([id, source]) => [id, batch.column(source)]))),
    };
  }
}
