/** SQL's PIVOT and UNPIVOT, which keep every column that they do not mention. */
import { STRING } from '../../../core/data-type.js';
import type { Datum } from '../../../core/datum.js';
import { AnalysisException } from '../../../core/errors.js';
import { sqlTypeName } from '../../../core/type-names.js';
import type { PivotClause, UnpivotClause } from '../../../plan/query-relation.js';
import { constantValue } from '../../expressions/evaluate.js';
import { columnName, named, reference, type Attribute, type Node } from '../../expressions/node.js';
import { addReferences, isFoldable } from '../../expressions/tree.js';
import { canCast } from '../../functions/casts/cast-rules.js';
import { coerce } from '../../functions/casts/cast.js';
import { Generate } from '../../operators/generate.js';
import type { Operator } from '../../operators/operator.js';
import { Project } from '../../operators/project.js';
import { binderFor } from '../expressions/binder.js';
import type { Context } from '../names/context.js';
import { planPivot } from '../verbs/pivot.js';
import { unpivotedType } from '../verbs/unpivot.js';

function unmentioned(input: Operator, nodes: readonly Node[]): Attribute[] {
  const mentioned = addReferences(nodes, new Set());
  return input.output.filter(({ id }) => !mentioned.has(id));
}

export function resolvePivotClause({ input, aggregates, column, values }: PivotClause, context: Context): Operator {
  const { settings } = context;
  const source = context.resolve(input);
  const binder = binderFor(source, context);
  const [pivoted, measures, choices] = [binder.bind(column), binder.bindAll(aggregates), binder.bindAll(values)];
  const constants = choices.map((node) => {
    if (!isFoldable(node)) throw new AnalysisException('NON_LITERAL_PIVOT_VALUES', `"${node.sql}" is no constant.`);
    if (canCast(node.type, pivoted.type, false)) return coerce(node, pivoted.type, settings);
    throw new AnalysisException('PIVOT_VALUE_DATA_TYPE_MISMATCH', `"${node.sql}" is no ${sqlTypeName(pivoted.type)}.`);
  });
  const keys = unmentioned(source, [pivoted, ...measures]).map((attribute) => reference(attribute));
  const pivot = planPivot(source, { keys, column: pivoted, values: constants, aggregates: measures }, context);
  const labels = choices.flatMap((choice) =>
    measures.map((measure) => {
      const label = choice.aliased ? columnName(choice) : constantValue(coerce(choice, STRING, settings));
      return measures.length > 1 ? `${label}_${columnName(measure)}` : String(label);
    }),
  );
  const outputs = pivot.output.map((attribute, position) =>
    position < keys.length ? reference(attribute) : named(reference(attribute), labels[position - keys.length]),
  );
  return new Project(pivot, outputs);
}

export function resolveUnpivotClause(clause: UnpivotClause, context: Context): Operator {
  const { valueNames, variableName, includesNulls } = clause;
  const input = context.resolve(clause.input);
  const binder = binderFor(input, context);
  const groups = clause.groups.map(({ columns }) => binder.bindAll(columns));
  const width = valueNames.length;
  if (groups.some((group) => group.length !== width)) {
    throw new AnalysisException('UNPIVOT_VALUE_SIZE_MISMATCH', `Each item after IN must have ${width} columns.`);
  }
  const fields = valueNames.map((name, position) => {
    const nodes = groups.map((group) => group[position]);
    return { name, type: unpivotedType(nodes), nullable: nodes.some((node) => node.nullable) };
  });
  const labels = groups.map((group, i) => clause.groups[i].label ?? group.map(columnName).join('_'));
  const generate = new Generate(input, {
    kind: 'generator',
    type: STRING,
    nullable: false,
    sql: 'unpivot',
    outer: false,
    fields: [{ name: variableName, type: STRING, nullable: false }, ...fields],
    children: groups.flatMap((group) => group.map((node, i) => coerce(node, fields[i].type, context.settings))),
    generate: (values) =>
      labels.flatMap((label, i): Datum[][] => {
        const row = values.slice(i * width, (i + 1) * width);
        return includesNulls || row.some((value) => value !== null) ? [[label, ...row]] : [];
      }),
  });
  const outputs = [...unmentioned(input, groups.flat()), ...generate.generated];
  return new Project(
    generate,
    outputs.map((attribute) => reference(attribute)),
  );
}
