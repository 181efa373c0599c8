import { AnalysisException } from '../../core/errors.js';
import { sqlTypeName } from '../../core/type-names.js';
import type { Node } from './node.js';

/** Spark's `DATATYPE_MISMATCH.<subCondition>` for the expression `sql`. */
export function mismatch(subCondition: string, sql: string, reason: string): AnalysisException {
  return new AnalysisException(`DATATYPE_MISMATCH.${subCondition}`, `Cannot resolve "${sql}": ${reason}.`);
}

export function unexpectedInput(sql: string, input: Node, expected: string): AnalysisException {
  return mismatch('UNEXPECTED_INPUT_TYPE', sql, `"${input.sql}" is ${sqlTypeName(input.type)}, not ${expected}`);
}

export function typesOf(nodes: readonly Node[]): string {
  return nodes.map((node) => sqlTypeName(node.type)).join(' and ');
}
