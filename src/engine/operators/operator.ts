import type { Batch } from '../expressions/batch.js';
import { idsOf, type Attribute, type Node } from '../expressions/node.js';
import type { OrderKey } from '../expressions/order-key.js';
import type { QueryContext } from '../expressions/query-context.js';

/** What the consumer will read. Nothing else is computed, so an unused column costs nothing and cannot fail. */
export interface Demand {
  /** Attribute ids. Those that an operator cannot supply are ignored. */
  readonly columns: ReadonlySet<number>;
  /** Rows past this many will be dropped, so an operator may leave them out. */
  readonly rows: number;
  /**
   * What becomes of the rows' order: it does not matter, or a window sorts them next by these keys. Spark then drops
   * or widens a sort beneath, which shows in the order of ties.
   */
  readonly order?: 'any' | readonly OrderKey[];
}

/** What an operator does about one demand. */
export interface Reading {
  readonly inputs: readonly (readonly [Operator, Demand])[];
  /**
   * Where the demand decides more than which columns there are, as when a window that nothing reads does not sort:
   * text that is equal for two demands which give the same rows in the same order.
   */
  readonly effect?: string;
}

export type NodeChange = (node: Node) => Node;

/** A resolved relation. It never changes, and can be run any number of times. */
export abstract class Operator {
  constructor(
    readonly output: readonly Attribute[],
    /** The number of rows, where it is known without running. */
    readonly rowCount?: number,
    /** Columns outside `output` that a table alias can still name: the keys that a USING join shows only once. */
    readonly hidden: readonly Attribute[] = [],
  ) {}

  abstract get inputs(): readonly Operator[];

  /** What it evaluates on the columns of its inputs. */
  get expressions(): readonly Node[] {
    return [];
  }

  /** The input whose columns a later filter or sort may still name, although they are not in `output`. */
  get reachableInput(): Operator | undefined {
    return undefined;
  }

  /** The same work over other inputs, with each of `expressions` changed. The columns that it makes keep their ids. */
  abstract rebuilt(inputs: readonly Operator[], change: NodeChange): Operator;

  withInputs(inputs: readonly Operator[]): Operator {
    const own = this.inputs;
    return inputs.every((input, position) => input === own[position]) ? this : this.rebuilt(inputs, (node) => node);
  }

  /** Its line in `explain`. */
  abstract describe(): string;

  abstract reading(demand: Demand, query: QueryContext): Reading;

  /** At least one batch, even if it is empty. */
  abstract batches(demand: Demand, query: QueryContext): Iterable<Batch>;
}

/** An operator without inputs. */
export abstract class Source extends Operator {
  get inputs(): readonly Operator[] {
    return [];
  }

  rebuilt(): Operator {
    return this;
  }

  reading(_demand: Demand): Reading {
    return { inputs: [] };
  }
}

/** The ids of every column that the operator can give. */
export function suppliedIds({ output, hidden }: Operator): Set<number> {
  return idsOf(hidden.length > 0 ? [...output, ...hidden] : output);
}

/** Every row and every column. */
export function wholeOf({ output }: Operator): Demand {
  return { columns: idsOf(output), rows: Infinity };
}
