import { SparkSession, ValueError, type DataFrame } from 'flintframe';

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

export function quoted(name: string): string {
  return `\`${name.replaceAll('`', '``')}\``;
}

export function readTable(path: string): DataFrame {
  return SparkSession.builder.getOrCreate().read.csv(path, { header: true, inferSchema: true }).cache();
}

function columnsOfType(table: DataFrame, type: RegExp): string[] {
  return table.dtypes.filter(([, name]) => type.test(name)).map(([name]) => name);
}

function checkChoice(option: string, name: string | undefined, choices: readonly string[]): void {
  if (name === undefined || choices.includes(name)) return;
  throw new ValueError(`${option} cannot be '${name}'. Choose from: ${choices.join(', ')}`);
}

export function chooseSubjects(table: DataFrame, chosen: { column?: string; group?: string }): Subjects {
  const rows = table.count();
  if (rows === 0) throw new ValueError('The file has no rows under its header');
  const numeric = columnsOfType(table, /int|double|decimal/);
  if (numeric.length === 0) throw new ValueError(`None of the columns holds only numbers: ${table.columns.join(', ')}`);
  checkChoice('--column, which must be numeric,', chosen.column, numeric);
  checkChoice('--group', chosen.group, table.columns);
  const distinct = (name: string): number => table.select(quoted(name)).dropna().distinct().count();
  const isRowNumber = (name: string): boolean => {
    const steps = table.pandas_api().getitem(name).astype('float64').diff();
    return Number(steps.min()) === 1 && Number(steps.max()) === 1;
  };
  const column = chosen.column ?? numeric.find((name) => !isRowNumber(name)) ?? numeric[0];
  return {
    rolling: [column],
    quantiles: [column],
    mean: column,
    ranked: column,
    time: columnsOfType(table, /date|timestamp/)[0],
    group:
      chosen.group ??
      columnsOfType(table, /string|boolean/).find((name) => distinct(name) <= Math.min(MAX_GROUPS, rows / 2)),
  };
}
