/** Series and DataFrame serve both `ps` and `pd`. These are the ways in which the two take a call differently. */
import type * as is from '../../core/checkers.js';
import { NotSupportedError, PythonTypeError } from '../../core/errors.js';
import {
  isMarkedKeywords,
  optional,
  splitKeywords,
  type Bound,
  type Parameter,
  type Parameters,
  type Signature,
} from '../../core/signature.js';
import { isPlainObject } from '../../core/value.js';
import type { Flavor } from '../model/internal-frame.js';

/** The keywords that pandas takes on methods that we have, and that at least one of ours lacks. */
const PANDAS_KEYWORDS = `
  adjust align_axis allow_duplicates axis broadcast_axis by_row closed coerce_float col_level col_space convention
  convert_dtype copy decimal downcast drop_level dropna dtype dtype_backend engine engine_kwargs errors exact
  exclude fill_axis fill_method fill_value formatters freq future_stack group_keys how ignore_index include
  index_names indicator inplace into justify keep key keys kind level levels limit limit_area line_width margins
  margins_name max_cols max_colwidth memory_usage method min_periods min_rows na_option na_position na_value names
  numeric_only observed offset on origin pct raw result_names show_dimensions skipna sort sort_remaining sorter
  sparsify step subset suffix times tolerance utc validate verify_integrity weights win_type yearfirst`;

/** A keyword that `pd` objects take and pandas-on-Spark lacks. List it last, so that positions stay Spark's. */
export function pandasOnly<Name extends string, In, Out>(
  name: Name,
  checker: is.Checker<In, Out>,
): Parameter<Name, In, Out | undefined, true> {
  return Object.assign(optional(name, checker), { isPandasOnly: true });
}

/** A parameter whose position pandas gives to another. From it on, a `pd` object takes arguments only by name. */
export function placedAsInSpark<P extends Parameter>(parameter: P): P {
  return { ...parameter, isPlacedAsInSpark: true };
}

function refuseSparkPositions({ name, parameters }: Signature<Parameters>, args: readonly unknown[]): void {
  const first = parameters.findIndex((parameter) => 'isPlacedAsInSpark' in parameter);
  if (first >= 0 && splitKeywords(args)[0].length > first) {
    throw new NotSupportedError(`Passing argument ${first + 1} of ${name}() without its name, on a pandas object,`);
  }
}

function refusePandasKeywords({ name, parameters }: Signature<Parameters>, args: readonly unknown[]): void {
  const last = args.at(-1);
  const isDict = parameters[args.length - 1]?.checker.takesDict && !isMarkedKeywords(last);
  if (!isPlainObject(last) || isDict) return;
  const isLacking = (keyword: string): boolean =>
    !parameters.some((parameter) => parameter.name === keyword) && PANDAS_KEYWORDS.split(/\s+/).includes(keyword);
  const keyword = Object.keys(last).find(isLacking);
  if (keyword) throw new NotSupportedError(`The option '${keyword}' of ${name}() on a pandas object`);
}

/** `Signature.bind`, where a keyword that pandas has is not called a mistake, and one that Spark lacks is. */
export function bindFor<List extends Parameters>(
  flavor: Flavor,
  signature: Signature<List>,
  args: readonly unknown[],
): Bound<List> {
  if (flavor === 'pandas') {
    refusePandasKeywords(signature, args);
    refuseSparkPositions(signature, args);
  }
  const bound = signature.bind(args);
  const stranger = signature.parameters.find((parameter) => 'isPandasOnly' in parameter && parameter.name in bound);
  if (flavor === 'pandas' || !stranger) return bound;
  throw new PythonTypeError(
    `${signature.name}() got an unexpected keyword argument '${stranger.name}', which only pandas has`,
  );
}
