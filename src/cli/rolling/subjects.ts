import { ValueError, type DataFrame } from '../../index.js';
import { columnsNamed, columnsOfType, quoted, timeColumns } from './columns.js';

/** Which columns each part of the report is about. */
export interface Subjects {
  readonly rolling: readonly string[];
  readonly quantiles: readonly string[];
  readonly mean: string;
  readonly ranked: string;
  readonly time?: string;
  readonly group?: string;
}

const MAX_GROUPS = 50;

export function chooseSubjects(table: DataFrame, column: string, by: readonly string[] | undefined): Subjects {
  const [group, ...others] = columnsNamed(table, '--by', by);
  if (others.length > 0) throw new ValueError('The report groups by one column');
  const limit = Math.min(MAX_GROUPS, table.count() / 2);
  const hasFewValues = (name: string): boolean => table.select(quoted(name)).dropna().distinct().count() <= limit;
  return {
    rolling: [column],
    quantiles: [column],
    mean: column,
    ranked: column,
    time: timeColumns(table)[0],
    group: group ?? columnsOfType(table, /^(string|boolean)/).find(hasFewValues),
  };
}
