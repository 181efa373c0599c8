const RUNS = 7;

export interface Timed<Result> {
  readonly milliseconds: number;
  readonly result: Result;
}

/** The best of several runs, which includes none of the compiler's warming up. */
export async function bestOf<Result>(work: () => Result | Promise<Result>, runs = RUNS): Promise<Timed<Result>> {
  let best: Timed<Result> | undefined;
  for (let run = 0; run < runs; run++) {
    const started = performance.now();
    const result = await work();
    const milliseconds = performance.now() - started;
    if (!best || milliseconds < best.milliseconds) best = { milliseconds, result };
  }
  return best as Timed<Result>;
}

export function geometricMean(values: readonly number[]): number {
  return Math.exp(values.reduce((total, value) => total + Math.log(value), 0) / values.length);
}

/** Prints a Markdown table, ready for docs/performance.md. */
export function printTable(title: string, header: readonly string[], rows: readonly (readonly string[])[]): void {
  const lines = [header, header.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`);
  console.log(`\n${title}\n\n${lines.join('\n')}`);
}
