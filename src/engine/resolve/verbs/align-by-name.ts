/** Lines up the sides of `unionByName`, the fields of their structs included. */
import { arrayType, structType, type DataType, type Field } from '../../../core/data-type.js';
import { AnalysisException } from '../../../core/errors.js';
import { simpleString } from '../../../core/type-names.js';
import { literalNode } from '../../expressions/literal.js';
import { named, reference, type Node } from '../../expressions/node.js';
import { nameKey, type Settings } from '../../expressions/settings.js';
import type { Operator } from '../../operators/operator.js';
import { Project } from '../../operators/project.js';
import { rearranged } from './rearrange-fields.js';

function byName<T extends Field>(fields: readonly T[], settings: Settings): Map<string, T> {
  const found = new Map<string, T>();
  for (const field of fields) {
    const key = nameKey(field.name, settings);
    if (found.has(key))
      throw new AnalysisException('COLUMN_ALREADY_EXISTS', `Two columns are named \`${field.name}\`.`);
    found.set(key, field);
  }
  return found;
}

class Aligner {
  constructor(
    private readonly allowsMissing: boolean,
    private readonly settings: Settings,
  ) {}

  /** `own` in the order of `model`, then the fields that only `own` has. Each keeps its own type. */
  fields(own: readonly Field[], model: readonly Field[], isNested: boolean): Field[] {
    const remaining = byName(own, this.settings);
    const aligned = [...byName(model, this.settings)].map(([key, wanted]) => {
      const field = remaining.get(key);
      remaining.delete(key);
      if (field) return { ...field, type: this.type(field.type, wanted.type) };
      if (this.allowsMissing) return { ...wanted, nullable: true };
      const problem = `The other side has no \`${wanted.name}\` among (${own.map(({ name }) => name).join(', ')}).`;
      throw new AnalysisException(isNested ? 'FIELD_NOT_FOUND' : 'UNRESOLVED_COLUMN_AMONG_FIELD_NAMES', problem);
    });
    return [...aligned, ...remaining.values()];
  }

  side(side: Operator, model: readonly Field[]): Operator {
    const own = byName(side.output, this.settings);
    const columns = this.fields(side.output, model, false).map(({ name, type }): Node => {
      const column = own.get(nameKey(name, this.settings));
      if (!column) return named(literalNode(type, null), name);
      if (simpleString(column.type) === simpleString(type)) return reference(column);
      return named(rearranged(reference(column), type, this.settings), name);
    });
    const isUnchanged = columns.every((node, i) => node.kind === 'attribute' && node.attribute === side.output[i]);
    return isUnchanged ? side : new Project(side, columns);
  }

  private type(own: DataType, model: DataType): DataType {
    if (own.kind === 'struct' && model.kind === 'struct')
      return structType(this.fields(own.fields, model.fields, true));
    if (own.kind !== 'array' || model.kind !== 'array') return own;
    return arrayType(this.type(own.element, model.element), own.containsNull);
  }
}

export function alignByName(
  left: Operator,
  right: Operator,
  allowsMissing: boolean,
  settings: Settings,
): readonly [Operator, Operator] {
  const aligner = new Aligner(allowsMissing, settings);
  const aligned = aligner.side(right, left.output);
  return [allowsMissing ? aligner.side(left, aligned.output) : left, aligned];
}
