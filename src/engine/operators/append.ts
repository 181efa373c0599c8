import type { Vector } from '../../core/vector.js';
import type { Batch } from '../expressions/batch.js';
import { evaluate } from '../expressions/evaluate.js';
import { attributeFor, reference, referencesTo, type Attribute, type Node } from '../expressions/node.js';
import { addReferences } from '../expressions/tree.js';
import { nodesText } from './description.js';
import type { Demand, NodeChange, Operator } from './operator.js';
import { orderBeneath, Project } from './project.js';
import type { Step } from './stage.js';

/** A projection that only adds columns. A chain of them runs as one step, so its cost does not grow with the width. */
export class Append extends Project {
  private readonly added: readonly (readonly [Attribute, Node])[];
  private readonly references: readonly Node[];

  constructor(input: Operator, nodes: readonly Node[], attributes: readonly Attribute[] = nodes.map(attributeFor)) {
    const kept = input instanceof Append ? input.references : input.output.map((column) => reference(column));
    super(input, kept.concat(nodes), input.output.concat(attributes));
    this.added = attributes.map((attribute, position) => [attribute, nodes[position]]);
    this.references = kept.concat(attributes.map((column) => reference(column)));
  }

  override get definitions(): ReadonlyMap<number, Node> {
    return new Map(this.added.map(([{ id }, node]) => [id, node]));
  }

  override get expressions(): readonly Node[] {
    return this.added.map(([, node]) => node);
  }

  override rebuilt([input]: readonly Operator[], change: NodeChange): Operator {
    return new Append(
      input,
      this.expressions.map(change),
      this.added.map(([attribute]) => attribute),
    );
  }

  override describe(): string {
    return `Append ${nodesText(this.expressions)}`;
  }

  protected override step(demand: Demand): Step {
    const chain: Append[] = [this];
    for (let below = this.input; below instanceof Append; below = below.input) chain.push(below);
    const needed = new Set(demand.columns);
    const computed = new Map<number, Node>();
    for (const [{ id }, node] of chain.flatMap((stage) => stage.added.toReversed())) {
      if (!needed.delete(id)) continue;
      computed.set(id, node);
      addReferences([node], needed);
    }
    const inOrder = [...computed].reverse();
    const lastReader = new Map(
      inOrder.flatMap(([id, node]) => [...addReferences([node], new Set())].map((read) => [read, id])),
    );
    return {
      source: chain[chain.length - 1].input,
      input: { columns: needed, rows: demand.rows, order: orderBeneath(demand, computed) },
      process(input: Batch): Batch {
        // A copy of its own, which may therefore change in place.
        const batch = input.withColumns([]);
        const columns = batch.columns as Map<number, Vector>;
        for (const [id, node] of inOrder) {
          columns.set(id, evaluate(node, batch));
          for (const read of addReferences([node], new Set())) {
            if (lastReader.get(read) === id && !demand.columns.has(read)) columns.delete(read);
          }
        }
        return batch.only(demand.columns);
      },
    };
  }
}

/** The stage over `input`, which has gained the columns `extra`, so that they reach its output too. */
export function carrying(stage: Operator, input: Operator, extra: readonly Attribute[]): Operator {
  if (!(stage instanceof Project) || stage instanceof Append) return stage.withInputs([input]);
  return new Project(input, [...stage.columns, ...referencesTo(extra)], [...stage.output, ...extra], stage.hidden);
}
