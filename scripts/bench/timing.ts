export interface Timed<Result> {
  readonly milliseconds: number;
  readonly result: Result;
}

type Work<Result> = () => Result | Promise<Result>;

/** The best of several runs, which includes none of the compiler's warming up. */
export async function bestOf<Result>(work: Work<Result>, runs: number): Promise<Timed<Result>> {
  return (await bestInTurns<[Result]>([work], runs))[0];
}

/** The best run of each. They take turns, because a shared machine's speed changes from one second to the next. */
export async function bestInTurns<Results extends readonly unknown[]>(
  works: { readonly [Side in keyof Results]: Work<Results[Side]> },
  runs: number,
): Promise<{ [Side in keyof Results]: Timed<Results[Side]> }> {
  const best: Timed<unknown>[] = [];
  for (let run = 0; run < runs; run++) {
    for (const [side, work] of works.entries()) {
      const started = performance.now();
      const result = await work();
      const milliseconds = performance.now() - started;
      if (run === 0 || milliseconds < best[side].milliseconds) best[side] = { milliseconds, result };
    }
  }
  return best as { [Side in keyof Results]: Timed<Results[Side]> };
}

export function geometricMean(values: readonly number[]): number {
  return Math.exp(values.reduce((total, value) => total + Math.log(value), 0) / values.length);
}

/** Prints a Markdown table, ready for docs/performance.md. */
export function printTable(title: string, header: readonly string[], rows: readonly (readonly string[])[]): void {
  const lines = [header, header.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`);
  console.log(`\n${title}\n\n${lines.join('\n')}`);
}
