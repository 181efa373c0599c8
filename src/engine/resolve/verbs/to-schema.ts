/** `df.to(schema)`: columns and fields are matched by name, then cast as for an insert. */
import { arrayType, isNested, mapType, structType, type DataType, type Field } from '../../../core/data-type.js';
import { AnalysisException } from '../../../core/errors.js';
import { sqlTypeName } from '../../../core/type-names.js';
import type { ToSchema } from '../../../plan/verb-relation.js';
import { literalNode } from '../../expressions/literal.js';
import { named, reference, type Node } from '../../expressions/node.js';
import { sameName, type Settings } from '../../expressions/settings.js';
import { canStore } from '../../functions/casts/cast-rules.js';
import { coerce } from '../../functions/casts/cast.js';
import type { Operator } from '../../operators/operator.js';
import { Project } from '../../operators/project.js';
import type { Context } from '../names/context.js';
import { scopeOf } from '../names/scope.js';
import { rearranged } from './rearrange-fields.js';

export function resolveToSchema({ input: relation, schema }: ToSchema, context: Context): Operator {
  const { settings } = context;
  const input = context.resolve(relation);
  const columns = schema.map((wanted): Node => {
    const scope = scopeOf(input);
    const match = wanted.nullable ? scope.find([wanted.name], settings) : scope.require([wanted.name], settings);
    if (!match) return { ...named(literalNode(wanted.type, null), wanted.name), metadata: wanted.metadata };
    const { attribute } = match;
    const { type } = reordered(attribute, wanted, settings);
    const inOrder = isNested(type) ? rearranged(reference(attribute), type, settings) : reference(attribute);
    const cast = coerce(inOrder, wanted.type, { ...settings, ansi: true });
    return { ...named(cast, wanted.name), type: wanted.type, metadata: { ...attribute.metadata, ...wanted.metadata } };
  });
  return new Project(input, columns);
}

/** The shape and names of `wanted`, with the plain types that `actual` has. */
function reordered(actual: Field, wanted: Field, settings: Settings): Field {
  if (actual.nullable && !wanted.nullable) {
    throw new AnalysisException(
      'NULLABLE_COLUMN_OR_FIELD',
      `\`${wanted.name}\` is nullable, and the schema forbids that.`,
    );
  }
  return { ...wanted, type: reorderedType(actual.type, wanted.type, wanted.name, settings) };
}

function reorderedType(from: DataType, to: DataType, name: string, settings: Settings): DataType {
  if (from.kind === 'struct' && to.kind === 'struct') {
    const fields = to.fields.map((wanted) => {
      const actual = from.fields.find((field) => sameName(field.name, wanted.name, settings));
      if (actual) return reordered(actual, wanted, settings);
      if (wanted.nullable) return wanted;
      throw new AnalysisException('UNRESOLVED_FIELD.WITH_SUGGESTION', `\`${name}\` has no field \`${wanted.name}\`.`);
    });
    return structType(fields);
  }
  if (from.kind === 'array' && to.kind === 'array') {
    if (from.containsNull && !to.containsNull) throw mayHoldNull('ARRAY_ELEMENT', name);
    return arrayType(reorderedType(from.element, to.element, name, settings), to.containsNull);
  }
  if (from.kind === 'map' && to.kind === 'map') {
    if (from.valueContainsNull && !to.valueContainsNull) throw mayHoldNull('MAP_VALUE', name);
    const key = reorderedType(from.key, to.key, name, settings);
    return mapType(key, reorderedType(from.value, to.value, name, settings), to.valueContainsNull);
  }
  if (from.kind === to.kind || canStore(from, to)) return from;
  const problem = `\`${name}\` is ${sqlTypeName(from)}, which cannot be stored as ${sqlTypeName(to)}.`;
  throw new AnalysisException('INVALID_COLUMN_OR_FIELD_DATA_TYPE', problem);
}

function mayHoldNull(part: string, name: string): AnalysisException {
  return new AnalysisException(
    `NOT_NULL_CONSTRAINT_VIOLATION.${part}`,
    `\`${name}\` may hold nulls, and the schema forbids that.`,
  );
}
