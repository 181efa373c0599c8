import type { Datum } from '../../core/datum.js';
import { buildVector } from '../../core/vector-builder.js';
import { evaluate } from '../expressions/evaluate.js';
import { checkRowCount } from '../expressions/limits.js';
import { newAttribute, type Attribute, type GeneratorNode, type Node } from '../expressions/node.js';
import { addReferences } from '../expressions/tree.js';
import type { Demand, NodeChange, Operator } from './operator.js';
import { Stage, type Step } from './stage.js';

export function generatedColumns({ fields, outer }: GeneratorNode, qualifier?: string): Attribute[] {
  return fields.map((field) => newAttribute({ ...field, nullable: field.nullable || outer }, qualifier));
}

/** Repeats each row once for every row that a generator such as `explode` makes of it. */
export class Generate extends Stage {
  constructor(
    input: Operator,
    readonly generator: GeneratorNode,
    readonly generated: readonly Attribute[] = generatedColumns(generator),
  ) {
    super(input, { output: [...input.output, ...generated] });
  }

  override get expressions(): readonly Node[] {
    return this.generator.children;
  }

  rebuilt([input]: readonly Operator[], change: NodeChange): Operator {
    return new Generate(input, { ...this.generator, children: this.generator.children.map(change) }, this.generated);
  }

  describe(): string {
    return `Generate ${this.generator.sql}`;
  }

  protected step(demand: Demand): Step {
    const { children, generate, outer } = this.generator;
    return {
      input: { columns: addReferences(children, new Set(demand.columns)), rows: Infinity },
      process: (batch) => {
        const inputs = children.map((child) => evaluate(child, batch));
        const sources: number[] = [];
        const rows: (readonly Datum[])[] = [];
        for (let row = 0; row < batch.length && rows.length < demand.rows; row++) {
          const made = generate(inputs.map((input) => input.get(row)));
          checkRowCount(rows.length + made.length, 'the output of a generator');
          for (const values of made.length === 0 && outer ? [[]] : made) {
            sources.push(row);
            rows.push(values);
          }
        }
        const columns = this.generated.map(
          ({ id, type }, position) => [id, buildVector(type, rows.length, (i) => rows[i][position] ?? null)] as const,
        );
        return batch.only(demand.columns).take(Int32Array.from(sources)).withColumns(columns);
      },
    };
  }
}
