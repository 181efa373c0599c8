/** Which of Python's names `flintframe/python` has, and under what export. */
import * as standard from './modules/index.js';

/** Python's module, and the export that holds its members. */
export const MODULES: Readonly<Record<string, string>> = {
  ...Object.fromEntries(Object.keys(standard).map((name) => [name, name])),
  enum: 'enum_',
  numpy: 'np',
};

export const RENAMED_BUILTINS: Readonly<Record<string, string>> = {
  tuple: 'toTuple',
  iter: 'iterator',
  object: 'PythonObject',
  bytearray: 'bytes',
  BaseException: 'Exception',
  TypeError: 'PythonTypeError',
  IOError: 'OSError',
  quit: 'exit',
};

/** All of Python's built-in names, so that one that we lack is reported rather than taken for undefined. */
export const BUILTIN_NAMES: ReadonlySet<string> = new Set(
  `abs all any ascii bin bool breakpoint bytearray bytes callable chr classmethod compile complex delattr dict dir
  display divmod enumerate eval exec exit filter float format frozenset getattr globals hasattr hash help hex id input
  int isinstance issubclass iter len list locals map max memoryview min next object oct open ord pow print property quit
  range repr reversed round set setattr slice sorted staticmethod str sum super tuple type vars zip NotImplemented
  __file__ __import__ ArithmeticError AssertionError AttributeError BaseException DeprecationWarning Exception
  FileExistsError FileNotFoundError FutureWarning IOError ImportError IndexError KeyError KeyboardInterrupt LookupError
  ModuleNotFoundError NameError NotImplementedError OSError OverflowError PermissionError RecursionError RuntimeError
  StopIteration SystemExit TypeError UserWarning ValueError Warning ZeroDivisionError`.split(/\s+/),
);
