/** Python's `typing` module. Annotations are dropped, so this serves only aliases such as `Rows = List[Row]`. */
import type { Dynamic } from '../dynamic.js';

const hint: Dynamic = { __getitem__: () => hint, __or__: () => hint, __ror__: () => hint };

export const typing = {
  ...{ Any: hint, Callable: hint, Optional: hint, Union: hint, Literal: hint },
  ...{ Dict: hint, List: hint, Set: hint, Tuple: hint, Iterable: hint, Iterator: hint, Mapping: hint, Sequence: hint },
  TYPE_CHECKING: false,
  cast: (_type: unknown, value: unknown): Dynamic => value,
};
