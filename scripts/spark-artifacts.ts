/** Spark's jars from Maven Central, kept in `.cache/`. `MAVEN_REPOSITORY` names a mirror. */
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { inProject } from './spark-environment.js';

const MAVEN_CENTRAL = 'https://repo.maven.apache.org/maven2';

const EXTRACT = `
import sys, zipfile
jar = zipfile.ZipFile(sys.argv[1])
jar.extractall(sys.argv[2], [name for name in jar.namelist() if name.startswith(tuple(sys.argv[3:]))])`;

export function pinnedSparkVersion(): string {
  return /^pyspark\S*==(\S+)/m.exec(readFileSync(inProject('scripts/requirements.txt'), 'utf8'))?.[1] as string;
}

/** The path of the jar. */
export async function sparkJar(artifact: string, version: string, suffix = ''): Promise<string> {
  const name = `${artifact}-${version}${suffix}.jar`;
  const path = inProject(`.cache/jars/${name}`);
  if (existsSync(path)) return path;
  const url = `${process.env.MAVEN_REPOSITORY ?? MAVEN_CENTRAL}/org/apache/spark/${artifact}/${version}/${name}`;
  const response = await fetch(url);
  if (!response.ok) throw new Error(`Cannot download ${url}: status ${response.status}.`);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(`${path}.part`, new Uint8Array(await response.arrayBuffer()));
  renameSync(`${path}.part`, path);
  return path;
}

/** Unpacks the entries under these folders. */
export function extractFromJar(jar: string, into: string, folders: readonly string[]): void {
  execFileSync('python3', ['-c', EXTRACT, jar, into, ...folders]);
}

/** A folder with Spark's own SQL tests, their data, and the queries of TPC-H and TPC-DS. */
export async function sparkTestFiles(): Promise<string> {
  const version = pinnedSparkVersion();
  const folder = inProject(`.cache/spark-tests-${version}`);
  if (existsSync(folder)) return folder;
  extractFromJar(await sparkJar('spark-sql_2.13', version, '-tests'), `${folder}.part`, [
    'sql-tests/',
    'test-data/',
    'tpch/',
    'tpcds/',
  ]);
  renameSync(`${folder}.part`, folder);
  return folder;
}
