/** `flintframe/python`: what ported code imports where JavaScript differs from Python. */
export {
  AssertionError,
  AttributeError,
  IndexError,
  KeyError,
  NotImplementedError,
  PythonError as Exception,
  PythonTypeError,
  ValueError,
} from '../../core/errors.js';
export { slice } from '../../core/slice.js';
export { asMethod, named, selfFirst, withSignature } from './calling.js';
export { isSame } from './protocols/comparison.js';
export { enter } from './protocols/contexts.js';
export { dict, entries, keywordsOf } from './builtins/dicts.js';
export { delattr, getattr, hasattr, invoke, setattr } from './protocols/dispatch.js';
export { NotImplemented, type Dynamic } from './dynamic.js';
export { caught, defined, exception, notPorted, raised, undefinedName } from './exceptions.js';
export {
  ArithmeticError,
  DeprecationWarning,
  FileExistsError,
  FileNotFoundError,
  FutureWarning,
  ImportError,
  KeyboardInterrupt,
  LookupError,
  ModuleNotFoundError,
  NameError,
  OSError,
  OverflowError,
  PermissionError,
  RecursionError,
  RuntimeError,
  StopIteration,
  SystemExit,
  UserWarning,
  Warning,
  ZeroDivisionError,
} from './exceptions.js';
export { format } from './text/format-spec.js';
export { percentFormat } from './text/interpolation.js';
export { iter, iterator, list, next, unpack, unpackEach } from './protocols/iteration.js';
export { all, any, enumerate, filter, map, max, min, range, reversed, sum, zip } from './builtins/looping.js';
export * from './modules/index.js';
export { np } from './numpy/index.js';
export { asFunction, classValue, extensible, id, PythonObject, vars } from './protocols/objects.js';
export {
  abs,
  add,
  bitAnd,
  bitOr,
  bitXor,
  floordiv,
  invert,
  lshift,
  matmul,
  mod,
  mul,
  neg,
  pos,
} from './protocols/operators.js';
export { and, bool, eq, ge, gt, inPlace, le, lt, ne, or, rshift, sub, truediv } from './protocols/operators.js';
export { cellResult, display, displayRows, echo, skipped } from './text/displaying.js';
export { ascii, print, repr, str } from './text/printing.js';
export { bytes } from './builtins/bytes.js';
export { bin, chr, divmod, float, hex, int, oct, ord, pow, round } from './builtins/scalars.js';
export { sorted, toTuple } from './builtins/sequences.js';
export { frozenset, set } from './builtins/sets.js';
export { annotateResult, rolling, udf } from './spark-calls.js';
export { contains, delitem, getitem, len, setitem } from './protocols/subscripts.js';
export { callable, isinstance, issubclass, type } from './protocols/types.js';
export { enum_, enumMembers } from './modules/enum.js';
export { namedTupleClass } from './modules/named-tuples.js';
export { open } from './modules/files/text-file.js';
export { exit, moduleName } from './modules/sys.js';
