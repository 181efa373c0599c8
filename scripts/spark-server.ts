/** A Spark Connect server on loopback, from the pinned PySpark. `npm run spark [-- --port N]` runs one until Ctrl-C. */
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, mkdtempSync, openSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { constants, tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { ensureSparkPython } from './spark-environment.js';

export interface ConnectServer {
  readonly url: string;
  readonly pid: number;
  stop(): Promise<void>;
}

export interface ServerOptions {
  /** Any free port if left out. */
  readonly port?: number;
  /** Lets the JVM optimise fully: slower to start, faster on large jobs. */
  readonly longRunning?: boolean;
  readonly settings?: Readonly<Record<string, string>>;
}

const START_TIMEOUT_MS = 180_000;
const STARTED = /Spark Connect server started at: \S*:(\d+)/;

/** Only the server's word that it has started. Errors reach the client anyway. */
const LOGGING = `
rootLogger = fatal, console
appender.console.type = Console
appender.console.name = console
logger.server.name = org.apache.spark.sql.connect.service.SparkConnectServer
logger.server.level = info`;

/** The folder of the pinned PySpark, which holds all of Spark. */
export function sparkHome(): string {
  const program = "import importlib.util as u; print(u.find_spec('pyspark').submodule_search_locations[0])";
  return execFileSync(ensureSparkPython(), ['-c', program], { encoding: 'utf8' }).trim();
}

function submitArguments(folder: string, { port = 0, longRunning, settings }: ServerOptions): string[] {
  const javaOptions = [
    ...['-XX:+UseSerialGC', '-Xms1g', `-Dlog4j2.configurationFile=${join(folder, 'log4j2.properties')}`],
    // The quick compiler's own code cache is too small for Spark, which then spends its time sweeping it.
    ...(longRunning ? [] : ['-XX:TieredStopAtLevel=1', '-XX:ReservedCodeCacheSize=256m']),
  ];
  // One partition and UTC, under which the embedded engine gives the same answers.
  const allSettings = {
    'spark.connect.grpc.binding.address': '127.0.0.1',
    'spark.connect.grpc.binding.port': port,
    'spark.driver.bindAddress': '127.0.0.1',
    'spark.driver.extraJavaOptions': javaOptions.join(' '),
    'spark.driver.memory': '2g',
    'spark.local.dir': folder,
    'spark.sql.session.timeZone': 'UTC',
    'spark.sql.shuffle.partitions': 1,
    'spark.sql.warehouse.dir': join(folder, 'warehouse'),
    'spark.ui.enabled': false,
    ...settings,
  };
  return [
    ...['--class', 'org.apache.spark.sql.connect.service.SparkConnectServer', '--master', 'local[1]'],
    ...Object.entries(allSettings).flatMap(([key, value]) => ['--conf', `${key}=${value}`]),
    'spark-internal',
  ];
}

export async function startConnectServer(options: ServerOptions = {}): Promise<ConnectServer> {
  const home = sparkHome();
  const folder = mkdtempSync(join(tmpdir(), 'flintframe-spark-'));
  writeFileSync(join(folder, 'log4j2.properties'), LOGGING);
  // A file, because a pipe would fill and stall the server while this process waits on a query.
  const logPath = join(folder, 'server.log');
  const log = openSync(logPath, 'w');
  const child = spawn(join(home, 'bin', 'spark-submit'), submitArguments(folder, options), {
    env: { ...process.env, SPARK_HOME: home, SPARK_LOCAL_IP: '127.0.0.1', PYSPARK_PYTHON: ensureSparkPython() },
    stdio: ['ignore', log, log],
  });
  closeSync(log);
  await once(child, 'spawn');
  const exited = once(child, 'exit');
  const discard = (): void => {
    child.kill('SIGKILL');
    rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
  };
  process.once('exit', discard);
  const stop = async (): Promise<void> => {
    process.off('exit', discard);
    discard();
    await exited;
  };

  const deadline = Date.now() + START_TIMEOUT_MS;
  for (;;) {
    const output = readFileSync(logPath, 'utf8');
    const port = STARTED.exec(output)?.[1];
    if (port) return { url: `sc://127.0.0.1:${port}`, pid: child.pid as number, stop };
    if (child.exitCode !== null || child.signalCode !== null || Date.now() > deadline) {
      await stop();
      throw new Error(
        `The Spark Connect server did not start. It needs Java 17. Its log ends:\n${output.slice(-4000)}`,
      );
    }
    await sleep(100);
  }
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const { values } = parseArgs({ options: { port: { type: 'string', default: '15002' } } });
  for (const signal of ['SIGINT', 'SIGTERM'] as const) {
    process.once(signal, () => process.exit(128 + constants.signals[signal]));
  }
  const { url } = await startConnectServer({ port: Number(values.port), longRunning: true });
  console.log(`Spark Connect is at ${url}. Press Ctrl-C to stop it.`);
}
