import type { MessageInitShape } from '@bufbuild/protobuf';
import { LONG, VOID } from '../../core/data-type.js';
import { NotSupportedError } from '../../core/errors.js';
import { quoteIfNeeded } from '../../core/type-names.js';
import type * as plan from '../../plan/expression.js';
import * as proto from '../gen/spark/connect/expressions_pb.js';
import { toProtoType } from './data-types.js';
import { translateLiteral } from './literals.js';
import { planIdOf, type Translator } from './translator.js';

export type ProtoExpression = MessageInitShape<typeof proto.ExpressionSchema>;
type ProtoBoundary = MessageInitShape<typeof proto.Expression_Window_WindowFrame_FrameBoundarySchema>;

const SUBQUERY_TYPES = {
  scalar: proto.SubqueryExpression_SubqueryType.SCALAR,
  exists: proto.SubqueryExpression_SubqueryType.EXISTS,
  in: proto.SubqueryExpression_SubqueryType.IN,
};

export function pathText(path: readonly string[]): string {
  return path.map(quoteIfNeeded).join('.');
}

export function translateExpression(node: plan.Expression, to: Translator): ProtoExpression['exprType'] {
  switch (node.kind) {
    case 'literal':
      return { case: 'literal', value: translateLiteral(node) };
    case 'column':
      if (node.outer && to.blanksOuterColumns)
        return { case: 'literal', value: translateLiteral({ type: VOID, value: null }) };
      return {
        case: 'unresolvedAttribute',
        value: { unparsedIdentifier: pathText(node.path), planId: planIdOf(node.source) },
      };
    case 'star':
      if (node.except) throw new NotSupportedError('On a cluster, * EXCEPT outside SQL text');
      return {
        case: 'unresolvedStar',
        value:
          node.path.length > 0 ? { unparsedTarget: `${pathText(node.path)}.*` } : { planId: planIdOf(node.source) },
      };
    case 'column_pattern':
      return { case: 'unresolvedRegex', value: { colName: node.pattern, planId: planIdOf(node.source) } };
    case 'call':
      return translateCall(node, to);
    case 'alias':
      return { case: 'alias', value: translateAlias(node, to) };
    case 'cast': {
      const evalMode = node.lenient ? proto.Expression_Cast_EvalMode.TRY : undefined;
      const castToType = { case: 'type' as const, value: toProtoType(node.type) };
      return { case: 'cast', value: { expr: to.expression(node.child), castToType, evalMode } };
    }
    case 'sort_order':
      return { case: 'sortOrder', value: translateOrder(node, to) };
    case 'window':
      return translateWindow(node, to);
    case 'extract':
      return {
        case: 'unresolvedExtractValue',
        value: { child: to.expression(node.child), extraction: to.expression(node.key) },
      };
    case 'update_field': {
      const [structExpression, valueExpression] = [to.expression(node.child), node.value && to.expression(node.value)];
      return { case: 'updateFields', value: { structExpression, fieldName: node.field, valueExpression } };
    }
    case 'lambda': {
      const parameters = node.parameters.map((name) => ({ nameParts: [name] }));
      return { case: 'lambdaFunction', value: { function: to.expression(node.body), arguments: parameters } };
    }
    case 'lambda_variable':
      return { case: 'unresolvedNamedLambdaVariable', value: { nameParts: [node.name] } };
    case 'subquery': {
      const [planId, inSubqueryValues] = [to.reference(node.query), to.expressions(node.values ?? [])];
      return {
        case: 'subqueryExpression',
        value: { planId, subqueryType: SUBQUERY_TYPES[node.form], inSubqueryValues },
      };
    }
    case 'sql':
      return { case: 'expressionString', value: { expression: node.text } };
    case 'user_function':
      throw new NotSupportedError('On a cluster, a JavaScript UDF');
  }
}

function translateCall(call: plan.Call, to: Translator): ProtoExpression['exprType'] {
  if (call.filter || call.ignoreNulls || call.withinGroup) {
    throw new NotSupportedError(
      `On a cluster, ${call.name} with FILTER, IGNORE NULLS or WITHIN GROUP outside SQL text`,
    );
  }
  const { name: functionName, distinct: isDistinct, internal: isInternal } = call;
  return {
    case: 'unresolvedFunction',
    value: { functionName, arguments: to.expressions(call.args), isDistinct, isInternal },
  };
}

export function translateAlias(
  { child, names, metadata }: plan.Alias,
  to: Translator,
): MessageInitShape<typeof proto.Expression_AliasSchema> {
  return { expr: to.expression(child), name: [...names], metadata: metadata && JSON.stringify(metadata) };
}

export function translateOrder(
  { child, ascending, nullsFirst }: plan.SortOrder,
  to: Translator,
): MessageInitShape<typeof proto.Expression_SortOrderSchema> {
  return {
    child: to.expression(child),
    direction: proto.Expression_SortOrder_SortDirection[ascending ? 'ASCENDING' : 'DESCENDING'],
    nullOrdering: proto.Expression_SortOrder_NullOrdering[nullsFirst ? 'SORT_NULLS_FIRST' : 'SORT_NULLS_LAST'],
  };
}

function translateBound(bound: plan.FrameBound, unit: plan.WindowFrame['unit'], to: Translator): ProtoBoundary {
  if (bound === 'unbounded') return { boundary: { case: 'unbounded', value: true } };
  if (bound === 'current') return { boundary: { case: 'currentRow', value: true } };
  // PySpark sends a range's offsets as longs.
  const isWidened = unit === 'range' && bound.kind === 'literal' && bound.type.kind === 'integer';
  return { boundary: { case: 'value', value: to.expression(isWidened ? { ...bound, type: LONG } : bound) } };
}

function translateWindow({ child, window }: plan.WindowCall, to: Translator): ProtoExpression['exprType'] {
  const { partitionBy, orderBy, frame } = window;
  const frameSpec = frame && {
    frameType: proto.Expression_Window_WindowFrame_FrameType[frame.unit === 'rows' ? 'ROW' : 'RANGE'],
    lower: translateBound(frame.lower, frame.unit, to),
    upper: translateBound(frame.upper, frame.unit, to),
  };
  const orderSpec = orderBy.map((order) => translateOrder(order, to));
  return {
    case: 'window',
    value: { windowFunction: to.expression(child), partitionSpec: to.expressions(partitionBy), orderSpec, frameSpec },
  };
}
