import type { Module, Statement, StatementOf } from './ast.js';

/** Whether this is `if __name__ == '__main__':`, without an `else`. */
export function isMainGuard(statement: Statement): boolean {
  if (statement.kind !== 'if' || statement.otherwise.length > 0 || statement.test.kind !== 'comparison') return false;
  const [left, right] = statement.test.operands;
  return (
    statement.test.operators.join() === '==' &&
    left.kind === 'name' &&
    left.id === '__name__' &&
    right.kind === 'constant' &&
    right.value === '__main__'
  );
}

/** In the main program, what the guard holds simply runs. */
export function withoutMainGuard({ body, comments }: Module): Module {
  const unguarded = (guard: StatementOf<'if'>): Statement[] =>
    guard.body.map((inner) => (inner.kind === 'expression' ? { ...inner, isSilenced: true } : inner));
  return { body: body.flatMap((node) => (node.kind === 'if' && isMainGuard(node) ? unguarded(node) : node)), comments };
}
