import type { DataType } from '../../../core/data-type.js';
import { asStoredNumbers, fromStoredNumbers } from '../../../core/decimal-vector.js';
import { bothValid, buildVector } from '../../../core/vector-builder.js';
import { ConstantVector, type Vector } from '../../../core/vector.js';
import type { Batch } from '../../expressions/batch.js';
import { evaluateWhere } from '../../expressions/evaluate.js';
import type { Node } from '../../expressions/node.js';

/** Hands out rows to the first branch that claims them. */
export class Choice {
  private readonly branches: { rows: Uint8Array; values: Vector }[] = [];
  private unclaimed: Uint8Array | undefined;
  private branchesCounted = 0;

  constructor(
    private readonly type: DataType,
    private readonly batch: Batch,
  ) {}

  evaluateOpen(node: Node): Vector {
    return evaluateWhere(node, this.batch, () => this.openRows());
  }

  /** Claims the open rows where `mask` holds 1; `null` claims them all. */
  claim(mask: Uint8Array | null, values: Node | Vector): void {
    const rows = this.branches.length === 0 && mask ? mask : (bothValid(this.openRows(), mask) as Uint8Array);
    const vector = 'kind' in values ? evaluateWhere(values, this.batch, () => rows) : values;
    this.branches.push({ rows, values: vector });
  }

  /** 1 for each row that no branch has claimed. A lone branch never asks. */
  private openRows(): Uint8Array {
    this.unclaimed ??= new Uint8Array(this.batch.length).fill(1);
    for (const { rows } of this.branches.slice(this.branchesCounted)) {
      const open: Uint8Array = this.unclaimed.slice();
      for (let row = 0; row < open.length; row++) open[row] ^= rows[row];
      this.unclaimed = open;
    }
    this.branchesCounted = this.branches.length;
    return this.unclaimed;
  }

  result(): Vector {
    const { type, batch } = this;
    const branches = this.branches.filter(
      ({ rows, values }) => !(values instanceof ConstantVector && values.value === null) && rows.includes(1),
    );
    const numbers = branches.map(({ values }) => asStoredNumbers(values));
    if (branches.length === 0) return new ConstantVector(type, null, batch.length);
    if (!numbers.every((vector) => vector !== undefined)) {
      return buildVector(type, batch.length, (row) => branches.find(({ rows }) => rows[row])?.values.get(row) ?? null);
    }
    const masks = branches.map(({ rows }, i) => bothValid(rows, numbers[i].valid) as Uint8Array);
    const values = branches.length > 1 ? numbers[0].values.slice() : numbers[0].values;
    const valid = branches.length > 1 ? masks[0].slice() : masks[0];
    for (let branch = 1; branch < branches.length; branch++)
      overlay(values, valid, numbers[branch].values, masks[branch]);
    return fromStoredNumbers(type, values, valid.includes(0) ? valid : null);
  }
}

function overlay(values: Float64Array, valid: Uint8Array, source: Float64Array, mask: Uint8Array): void {
  for (let row = 0; row < mask.length; row++) {
    if (mask[row] === 0) continue;
    values[row] = source[row];
    valid[row] = 1;
  }
}
