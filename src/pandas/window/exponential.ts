import * as is from '../../core/checkers.js';
import { isProbe, onMissingMember } from '../../core/class-composition.js';
import { AttributeError, NotSupportedError, ValueError } from '../../core/errors.js';
import { float } from '../../core/float.js';
import { INSPECT, repr } from '../../core/python-repr.js';
import { optional, pythonSignature } from '../../core/signature.js';
import { internalCall } from '../../sql/functions/define.js';
import * as F from '../../sql/functions/index.js';
import { bindFor, pandasOnly, placedAsInSpark } from '../calling/flavors.js';
import { lacking } from '../errors.js';
import { checkNotNegative } from './window-arguments.js';
import { rowsSoFar, windowValues, type WindowSource } from './window-source.js';

export const EWM = pythonSignature(
  'ewm',
  optional('com', is.number),
  optional('span', is.number),
  optional('halflife', is.number),
  optional('alpha', is.number),
  optional('min_periods', is.integer, 0),
  placedAsInSpark(optional('ignore_na', is.boolean, false)),
  pandasOnly('adjust', is.boolean),
);

/** The ways to give the decay, each with its range and the alpha that it means. */
const DECAYS = [
  { name: 'com', range: '>= 0', allows: (com: number) => com >= 0, alpha: (com: number) => 1 / (1 + com) },
  { name: 'span', range: '>= 1', allows: (span: number) => span >= 1, alpha: (span: number) => 2 / (1 + span) },
  {
    name: 'halflife',
    range: '> 0',
    allows: (life: number) => life > 0,
    alpha: (life: number) => 1 - Math.exp(-Math.LN2 / life),
  },
  {
    name: 'alpha',
    range: 'in (0, 1]',
    allows: (alpha: number) => alpha > 0 && alpha <= 1,
    alpha: (alpha: number) => alpha,
  },
] as const;

const ONLY_IN_PANDAS = ['agg', 'aggregate', 'corr', 'cov', 'getitem', 'std', 'sum', 'var'];

export class ExponentialMoving<Result> {
  /** @internal */
  readonly _source: WindowSource<Result>;
  readonly #options: ReturnType<typeof EWM.bind>;

  /** @internal */
  constructor(source: WindowSource<Result>, args: readonly unknown[]) {
    this._source = source;
    this.#options = bindFor(source.internal.flavor, EWM, args);
    if (this.#options.adjust === false) throw new NotSupportedError('ewm() with adjust=False');
    checkNotNegative('min_periods', this.#options.min_periods);
    for (const { name, range, allows } of DECAYS) {
      const value = this.#options[name];
      if (value !== undefined && !allows(value)) throw new ValueError(`${name} must be ${range}`);
    }
  }

  /** The weighted mean of the values so far, once `min_periods` of them are present. */
  mean(): Result {
    const options = this.#options;
    const alphas = DECAYS.flatMap(({ name, alpha }) => (options[name] === undefined ? [] : alpha(options[name])));
    if (alphas.length === 0) throw new ValueError('Must pass one of com, span, halflife, or alpha');
    if (alphas.length > 1) throw new ValueError('com, span, halflife, and alpha are mutually exclusive');
    const frame = rowsSoFar(this._source);
    return this._source.apply((given) => {
      const column = windowValues(this._source, given);
      const mean = internalCall('ewm', column.cast('double'), F.lit(float(alphas[0])), F.lit(options.ignore_na));
      return F.when(F.count(column).over(frame).geq(options.min_periods), mean.over(frame));
    });
  }

  toString(): string {
    const shown = EWM.parameters.filter(({ name }) => name !== 'adjust');
    return `ExponentialMoving [${shown.map(({ name }) => `${name}=${repr(this.#options[name])}`).join(', ')}]`;
  }

  [INSPECT](): string {
    return this.toString();
  }
}

onMissingMember<ExponentialMoving<unknown>>(ExponentialMoving, (self, name) => {
  if (isProbe(name)) return undefined;
  if (ONLY_IN_PANDAS.includes(name)) throw lacking(self._source.internal.flavor, `${name}() on ewm()`);
  throw new AttributeError(`'ExponentialMoving' object has no attribute '${name}'`);
});
