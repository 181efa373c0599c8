/** The tables and the queries of TPC-H and TPC-DS, made on first use and kept in `.cache/`. */
import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, renameSync, rmSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { sparkTestFiles } from '../../spark-artifacts.js';
import { ensurePython, inProject } from '../../spark-environment.js';

export interface Workload {
  /** The path of each table's Parquet file. */
  readonly tables: Readonly<Record<string, string>>;
  /** Spark's text of each query. */
  readonly queries: Readonly<Record<string, string>>;
}

async function workload(
  name: string,
  scale: string,
  write: (python: string, folder: string) => void,
): Promise<Workload> {
  const folder = inProject(`.cache/${name}-${scale}`);
  if (!existsSync(folder)) {
    rmSync(`${folder}.part`, { recursive: true, force: true });
    write(ensurePython('.cache/tpc-python', 'scripts/bench/tpc/requirements.txt'), `${folder}.part`);
    renameSync(`${folder}.part`, folder);
  }
  const texts = join(await sparkTestFiles(), name);
  const chosen = process.env.QUERIES?.split(',');
  const names = readdirSync(texts)
    .map((file) => basename(file, '.sql'))
    .filter((query) => chosen?.includes(query) ?? true)
    .sort(new Intl.Collator('en', { numeric: true }).compare);
  return {
    tables: Object.fromEntries(readdirSync(folder).map((file) => [basename(file, '.parquet'), join(folder, file)])),
    queries: Object.fromEntries(names.map((query) => [query, readFileSync(join(texts, `${query}.sql`), 'utf8')])),
  };
}

export function tpchWorkload(scale: string): Promise<Workload> {
  return workload('tpch', scale, (python, folder) =>
    execFileSync(join(dirname(python), 'tpchgen-cli'), ['parquet', '-s', scale, '--output-dir', folder], {
      stdio: ['ignore', 2, 2],
    }),
  );
}

export function tpcdsWorkload(scale: string): Promise<Workload> {
  return workload('tpcds', scale, (python, folder) =>
    execFileSync(python, [inProject('scripts/bench/tpc/write_tpcds.py'), scale, folder], { stdio: ['ignore', 2, 2] }),
  );
}
