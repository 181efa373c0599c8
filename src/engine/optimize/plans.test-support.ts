import { SparkSession, type DataFrame } from '../../index.js';

const EXCLUDED = 'spark.flintframe.optimizer.excludedRules';

/** A session with the views `a(k, x)`, `b(k, y)` and `c(k, z)`, of this many rows each. */
export function sessionWithTables(rows = 4): SparkSession {
  const spark = SparkSession.builder.create();
  for (const [name, column] of ['ax', 'by', 'cz']) {
    spark
      .createDataFrame(
        Array.from({ length: rows }, (_, row) => [row, row % 3]),
        `k int, ${column} int`,
      )
      .createOrReplaceTempView(name);
  }
  return spark;
}

/** The frame's plan as `explain` prints it, without the lines that only rename. */
export function planOf(frame: DataFrame): string {
  const lines = frame.sparkSession._engine.explain(frame._plan, 'simple').trim().split('\n').slice(1);
  const ancestors: { column: number; isShown: boolean }[] = [];
  const shown = lines.flatMap((line) => {
    const column = line.search(/[A-Z]/);
    while (ancestors.length > 0 && ancestors[ancestors.length - 1].column >= column) ancestors.pop();
    const depth = ancestors.filter(({ isShown }) => isShown).length;
    const isShown = !line.slice(column).startsWith('Relabel');
    ancestors.push({ column, isShown });
    return isShown ? '  '.repeat(depth) + line.slice(column) : [];
  });
  return shown.join('\n');
}

function under<Result>(frame: DataFrame, excluded: string, work: () => Result): Result {
  frame.sparkSession.conf.set(EXCLUDED, excluded);
  try {
    return work();
  } finally {
    frame.sparkSession.conf.unset(EXCLUDED);
  }
}

/** The plan without the rule and with it. Throws unless both give the same rows. */
export function beforeAndAfter(rule: string, frame: DataFrame): string {
  const rows = (): string => frame.collect().map(String).sort().join();
  if (under(frame, rule, rows) !== rows()) throw new Error(`${rule} changes the rows`);
  return `\n${under(frame, rule, () => planOf(frame))}\n=>\n${planOf(frame)}\n`;
}
