/** From the names that the user typed to the columns of the table. */
import { nearestNames } from '../../core/nearest-names.js';
import { F, ValueError, type DataFrame } from '../../index.js';

export function quoted(name: string): string {
  return `\`${name.replaceAll('`', '``')}\``;
}

export function columnsOfType(table: DataFrame, type: RegExp): string[] {
  return table.dtypes.filter(([, name]) => type.test(name)).map(([name]) => name);
}

export function numericColumns(table: DataFrame): string[] {
  return columnsOfType(table, /^((tiny|small|big)?int|float|double|decimal.*)$/);
}

export function timeColumns(table: DataFrame): string[] {
  return columnsOfType(table, /^(date|timestamp)/);
}

function findColumn({ columns }: DataFrame, name: string): string | undefined {
  const loosely = (text: string): string => text.trim().toLowerCase().normalize();
  return columns.includes(name) ? name : columns.find((column) => loosely(column) === loosely(name));
}

export function columnNamed(table: DataFrame, option: string, name: string): string {
  const found = findColumn(table, name);
  if (found !== undefined) return found;
  const [nearest] = nearestNames(name, table.columns, 1);
  throw new ValueError(
    `${option}: there is no column '${name}'. Did you mean '${nearest}'? The columns are: ${table.columns.join(', ')}`,
  );
}

export function columnsNamed(table: DataFrame, option: string, lists: readonly string[] = []): string[] {
  const names = lists.flatMap((list) => (findColumn(table, list) === undefined ? list.split(',') : [list]));
  return names.map((name) => columnNamed(table, option, name));
}

function isRowNumber(table: DataFrame, name: string): boolean {
  const steps = table.select(quoted(name)).pandas_api().getitem(name).astype('float64').diff();
  return Number(steps.min()) === 1 && Number(steps.max()) === 1;
}

function whyNotNumeric(table: DataFrame, name: string): string {
  if (!columnsOfType(table, /^string/).includes(name)) return '';
  const column = F.col(quoted(name));
  const [found] = table
    .select(column)
    .filter(column.isNotNull().and(column.try_cast('double').isNull()))
    .take(1);
  if (found === undefined) return '';
  return `\n'${name}' holds ${JSON.stringify(found.get(0))}. If that marks a gap, name it in --read-option nullValue=...`;
}

export function valueColumn(table: DataFrame, chosen: string | undefined): string {
  const numeric = numericColumns(table);
  const name = chosen === undefined ? undefined : columnNamed(table, '--column', chosen);
  if (name === undefined) {
    if (numeric.length > 0) return numeric.find((candidate) => !isRowNumber(table, candidate)) ?? numeric[0];
    throw new ValueError(`None of the columns holds only numbers: ${table.columns.join(', ')}`);
  }
  if (numeric.includes(name)) return name;
  const choices = numeric.length > 0 ? `Choose from: ${numeric.join(', ')}` : 'No column holds only numbers.';
  throw new ValueError(`--column, which must be numeric, cannot be '${name}'. ${choices}${whyNotNumeric(table, name)}`);
}
