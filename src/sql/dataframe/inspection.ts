import * as is from '../../core/checkers.js';
import { PySparkValueError } from '../../core/errors.js';
import { host } from '../../core/host.js';
import { optional, signature, type Call } from '../../core/signature.js';
import { javaHash } from '../local-data/hash-order.js';
import { DataFrameBase, otherFrame } from './base.js';
import { planFingerprint } from './plan-fingerprint.js';

const EXPLAIN = signature(
  'explain',
  optional('extended', is.either(is.boolean, is.string)),
  optional('mode', is.string),
);
const SAME_SEMANTICS = signature('sameSemantics', otherFrame);

/** Questions about a frame's plan. */
export abstract class Inspection extends DataFrameBase {
  /** Prints the plan. The embedded engine prints its own steps, not Spark's, and the same in every mode. */
  explain(...args: Call<typeof EXPLAIN>): void {
    const { extended, mode } = EXPLAIN.bind(args);
    if (extended !== undefined && mode !== undefined) {
      throw new PySparkValueError('CANNOT_SET_TOGETHER', "explain() takes 'extended' or 'mode', not both.");
    }
    const chosen = mode ?? (extended === true ? 'extended' : extended || 'simple');
    host.write(`${this.sparkSession._engine.explain(this._plan, chosen)}\n`);
  }

  /** True if the plans are the same. As in Spark, it can be false for frames that always have the same rows. */
  sameSemantics(...args: Call<typeof SAME_SEMANTICS>): boolean {
    return planFingerprint(this._plan) === planFingerprint(SAME_SEMANTICS.bind(args).other._plan);
  }

  /** A number that is equal for frames with `sameSemantics`. It is not Spark's number. */
  semanticHash(): number {
    return javaHash(planFingerprint(this._plan));
  }

  /** Whether the frame is the result of a statement such as SHOW TABLES, which needs no work to collect. */
  isLocal(): boolean {
    return this._plan.kind === 'local' && this._plan.fromStatement === true;
  }

  /** The `file://` addresses of the files that the frame reads. */
  inputFiles(): string[] {
    return this.sparkSession._engine.inputFiles(this._plan);
  }

  /** Always false: there are no streams. */
  get isStreaming(): boolean {
    return false;
  }
}
