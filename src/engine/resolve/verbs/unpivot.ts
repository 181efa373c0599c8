import { STRING, type DataType } from '../../../core/data-type.js';
import { AnalysisException } from '../../../core/errors.js';
import { sqlTypeName } from '../../../core/type-names.js';
import type { Unpivot } from '../../../plan/verb-relation.js';
import { literalNode } from '../../expressions/literal.js';
import { columnName, newAttribute, reference, type Node } from '../../expressions/node.js';
import type { Settings } from '../../expressions/settings.js';
import { addReferences } from '../../expressions/tree.js';
import { coerce } from '../../functions/casts/cast.js';
import { Expand } from '../../operators/expand.js';
import type { Operator } from '../../operators/operator.js';
import { Project } from '../../operators/project.js';
import { binderFor } from '../expressions/binder.js';
import type { Context } from '../names/context.js';
import { commonTypeWithoutText } from '../relations/common-type.js';

export function resolveUnpivot(relation: Unpivot, context: Context): Operator {
  const input = context.resolve(relation.input);
  const binder = binderFor(input, context);
  const ids = binder.bindAll(relation.ids);
  const used = addReferences(ids, new Set());
  const others = input.output.filter(({ id }) => !used.has(id)).map((column) => reference(column));
  const values = inOneType(relation.values ? binder.bindAll(relation.values) : others, context.settings);
  const variable = newAttribute({ name: relation.variableName, type: STRING, nullable: false });
  const nullable = values.some((node) => node.nullable);
  const value = newAttribute({ name: relation.valueName, type: values[0].type, nullable });
  const expanded = new Expand(input, [
    { attribute: variable, values: values.map((node) => literalNode(STRING, columnName(node))) },
    { attribute: value, values },
  ]);
  return new Project(expanded, [...ids, reference(variable), reference(value)]);
}

function inOneType(values: readonly Node[], settings: Settings): Node[] {
  if (values.length === 0) {
    throw new AnalysisException('UNPIVOT_REQUIRES_VALUE_COLUMNS', 'There is no column left to unpivot.');
  }
  const type = unpivotedType(values);
  return values.map((node) => ({ ...coerce(node, type, settings), name: columnName(node) }));
}

export function unpivotedType(values: readonly Node[]): DataType {
  const type = commonTypeWithoutText(values);
  if (type) return type;
  const names = [...new Set(values.map((node) => sqlTypeName(node.type)))].join(' and ');
  throw new AnalysisException(
    'UNPIVOT_VALUE_DATA_TYPE_MISMATCH',
    `The columns have no common type: they are ${names}.`,
  );
}
