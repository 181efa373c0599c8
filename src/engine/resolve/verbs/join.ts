import { AnalysisException } from '../../../core/errors.js';
import { sqlTypeName } from '../../../core/type-names.js';
import type { ColumnReference, Expression } from '../../../plan/expression.js';
import type { Join as JoinRelation, JoinType, Relation } from '../../../plan/relation.js';
import { conjuncts } from '../../expressions/conditions.js';
import { idsOf, named, reference, type Attribute, type Node } from '../../expressions/node.js';
import type { Settings } from '../../expressions/settings.js';
import { hasAggregate, hasWindow, isVolatile } from '../../expressions/tree.js';
import { callFunction } from '../../functions/call-function.js';
import { Join } from '../../operators/joins/join.js';
import type { Operator } from '../../operators/operator.js';
import { outputOf, Project } from '../../operators/project.js';
import { Relabel } from '../../operators/relabel.js';
import { Binder } from '../expressions/binder.js';
import type { Context } from '../names/context.js';
import { Scope, scopeOf } from '../names/scope.js';
import { renewed } from '../names/self-join.js';

export function resolveJoin(relation: JoinRelation, context: Context): Operator {
  const { how, using, condition } = relation;
  const left = context.resolve(relation.left);
  const right = apartFrom(left, context.resolve(relation.right), relation.right);
  if (using) return joinUsing(left, right, how, using, context.settings);
  if (!condition) return new Join(left, right, how, []);
  const scope = new Scope([...left.output, ...right.output], undefined, [...left.hidden, ...right.hidden]);
  const bound = bindCondition(condition, relation, right, scope, context);
  return new Join(left, right, how, conjuncts(checkJoinCondition(bound)));
}

/** The right side, with new ids for the columns that the left side has too. */
function apartFrom(left: Operator, right: Operator, relation: Relation): Operator {
  const taken = idsOf([...left.output, ...left.hidden]);
  if (![...right.output, ...right.hidden].some(({ id }) => taken.has(id))) return right;
  const output = right.output.map((column) => (taken.has(column.id) ? renewed(column, relation) : column));
  return new Relabel(right, output);
}

/** In a self-join, Spark reads the trivially true `df.a == df.a` as the left side's `a` against the right side's. */
function bindCondition(root: Expression, join: JoinRelation, right: Operator, scope: Scope, context: Context): Node {
  // Each side is given a stand-in frame, whose columns are not ambiguous as no join has a copy of it.
  const sides = new Map<Relation, Operator>([
    [{ ...join.left }, context.resolve(join.left)],
    [{ ...join.right }, right],
  ]);
  const [leftFrame, rightFrame] = sides.keys();
  const idOf = ({ path, source }: ColumnReference): number | undefined =>
    source && path.length === 1
      ? scopeOf(context.resolve(source)).find(path, context.settings)?.attribute.id
      : undefined;
  const separate = (expression: Expression): Expression => {
    if (expression.kind !== 'call') return expression;
    const [first, second] = expression.args;
    if (['==', '<=>'].includes(expression.name) && first?.kind === 'column' && idOf(first) !== undefined) {
      const onLeft = { ...first, source: leftFrame };
      if (second?.kind === 'literal' && join.left === join.right) return { ...expression, args: [onLeft, second] };
      if (second?.kind === 'column' && idOf(first) === idOf(second)) {
        return { ...expression, args: [onLeft, { ...second, source: rightFrame }] };
      }
    }
    return { ...expression, args: expression.args.map(separate) };
  };
  const resolve = (relation: Relation): Operator => sides.get(relation) ?? context.resolve(relation);
  const isSelfJoin = right !== context.resolve(join.right);
  return new Binder({ ...context, resolve }, scope).bind(isSelfJoin ? separate(root) : root);
}

function checkJoinCondition(condition: Node): Node {
  const { sql, type } = condition;
  if (type.kind !== 'boolean') {
    throw new AnalysisException('JOIN_CONDITION_IS_NOT_BOOLEAN_TYPE', `"${sql}" is ${sqlTypeName(type)}, not BOOLEAN.`);
  }
  if (hasAggregate(condition) || hasWindow(condition)) {
    throw new AnalysisException('UNSUPPORTED_EXPR_FOR_OPERATOR', `Cannot join on "${sql}". Select it first.`);
  }
  if (isVolatile(condition)) {
    throw new AnalysisException('INVALID_NON_DETERMINISTIC_EXPRESSIONS', `Cannot join on the random "${sql}".`);
  }
  return condition;
}

function usingColumn(side: Operator, sideName: string, name: string, settings: Settings): Attribute {
  const [column] = scopeOf(side).named(name, settings);
  if (column) return column;
  const names = side.output.map((other) => `\`${other.name}\``).join(', ');
  throw new AnalysisException(
    'UNRESOLVED_USING_COLUMN_FOR_JOIN',
    `The ${sideName} side of the join has no column \`${name}\`. Its columns are [${names}].`,
  );
}

/** The keys appear once, before the other columns. The copies that are left out become hidden columns. */
function joinUsing(
  left: Operator,
  right: Operator,
  how: JoinType,
  using: NonNullable<JoinRelation['using']>,
  settings: Settings,
): Operator {
  const isShared = (name: string): boolean => scopeOf(right).named(name, settings).length > 0;
  const names = using === 'natural' ? [...new Set(left.output.map(({ name }) => name).filter(isShared))] : using;
  const keys = names.map((name) => [
    usingColumn(left, 'left', name, settings),
    usingColumn(right, 'right', name, settings),
  ]);
  const equalities = keys.map(([first, second]) => callFunction('=', [reference(first), reference(second)], settings));
  const join = new Join(left, right, how, equalities);
  const joined = ({ id }: Attribute): Node => reference(scopeOf(join).findById(id) as Attribute);
  const shown = keys.map((pair) => {
    if (how !== 'full') return joined(pair[how === 'right' ? 1 : 0]);
    return named(callFunction('coalesce', pair.map(joined), settings), pair[0].name);
  });
  const keyIds = idsOf(keys.flat());
  const others = join.output.filter(({ id }) => !keyIds.has(id)).map((column) => reference(column));
  const output = [...shown, ...others].map(outputOf);
  const visible = idsOf(output);
  return new Project(join, [...shown, ...others], output, [
    ...join.output.filter(({ id }) => !visible.has(id)),
    ...join.hidden,
  ]);
}
