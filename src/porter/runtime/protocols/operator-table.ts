/** What each of Python's binary operators is called everywhere else. The emitter and the runtime both read this. */
export interface Operator {
  readonly symbol: string;
  /** The function in `flintframe/python`. */
  readonly runtime: string;
  /** Python's special method, without its underscores. */
  readonly special: string;
  /** The special method, and the method of a Series, that the right operand uses. */
  readonly reflected: string;
  readonly pandas?: string;
  readonly column?: string;
  /** The method of a Column on the right, where PySpark swaps the operands. */
  readonly columnReflected?: string;
}

function arithmetic(symbol: string, name: string, column?: string, swaps = false): Operator {
  const runtime =
    name === 'and' || name === 'or' || name === 'xor' ? `bit${name[0].toUpperCase()}${name.slice(1)}` : name;
  const pandas = /shift|matmul/.test(name) ? undefined : name;
  return {
    symbol,
    runtime,
    special: name,
    reflected: `r${name}`,
    pandas,
    column,
    columnReflected: swaps ? column : undefined,
  };
}

function comparison(
  symbol: string,
  name: string,
  reflected: string,
  column: string,
  columnReflected: string,
): Operator {
  return { symbol, runtime: name, special: name, reflected, pandas: name, column, columnReflected };
}

export const OPERATORS: Readonly<Record<string, Operator>> = Object.fromEntries(
  [
    arithmetic('+', 'add', 'plus', true),
    arithmetic('-', 'sub', 'minus'),
    arithmetic('*', 'mul', 'multiply', true),
    arithmetic('/', 'truediv', 'divide'),
    arithmetic('//', 'floordiv'),
    arithmetic('%', 'mod', 'mod'),
    arithmetic('**', 'pow', 'pow'),
    arithmetic('&', 'and', 'and', true),
    arithmetic('|', 'or', 'or', true),
    arithmetic('^', 'xor'),
    arithmetic('<<', 'lshift'),
    arithmetic('>>', 'rshift'),
    arithmetic('@', 'matmul'),
    comparison('==', 'eq', 'eq', 'equalTo', 'equalTo'),
    comparison('!=', 'ne', 'ne', 'notEqual', 'notEqual'),
    comparison('<', 'lt', 'gt', 'lt', 'gt'),
    comparison('<=', 'le', 'ge', 'leq', 'geq'),
    comparison('>', 'gt', 'lt', 'gt', 'lt'),
    comparison('>=', 'ge', 'le', 'geq', 'leq'),
  ].map((operator) => [operator.symbol, operator]),
);
