/** The client runs as a program of its own, since its calls block the thread that the proxy needs. */
import { execFileSync, spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, it, onTestFinished, vi } from 'vitest';
import { startProxy, type LoopbackProxy, type ProxyOptions } from '../../scripts/loopback-proxy.js';
import { startConnectServer } from '../../scripts/spark-server.js';

const ownServer = process.env.FLINTFRAME_TEST_REMOTE ? undefined : await startConnectServer();
const SERVER = process.env.FLINTFRAME_TEST_REMOTE ?? (ownServer?.url as string);
const LIBRARY = new URL('../../dist/index.js', import.meta.url);
const ENDLESS = "spark.range(1e15).agg(F.max(F.col('id').mod(7)))";
const PATIENCE = { timeout: 60_000 };
const folder = mkdtempSync(join(tmpdir(), 'flintframe-connect-'));

afterAll(async () => {
  rmSync(folder, { recursive: true });
  await ownServer?.stop();
});

interface Ending {
  readonly output: string;
  readonly signal: string | null;
}

function launch(url: string, code: string, env = {}): { child: ChildProcess; ended: Promise<Ending> } {
  const program = `
    import { F, SparkSession } from '${LIBRARY}';
    const spark = SparkSession.builder.getOrCreate();
    try { ${code} } catch (error) { console.log(error.name + ': ' + error.message); }`;
  const child = spawn(process.execPath, ['--input-type=module', '--eval', program], {
    env: { ...env, SPARK_REMOTE: url },
  });
  onTestFinished(() => void child.kill('SIGKILL'));
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => (output += chunk));
  return { child, ended: once(child, 'close').then(([, signal]) => ({ output: output.trim(), signal })) };
}

async function outputOf(url: string, code: string, env = {}): Promise<string> {
  return (await launch(url, code, env).ended).output;
}

async function proxied(options?: ProxyOptions, server = SERVER): Promise<LoopbackProxy & { url: string }> {
  const proxy = await startProxy(server, options);
  onTestFinished(proxy.close);
  return { ...proxy, url: `sc://127.0.0.1:${proxy.port}` };
}

function countOf({ calls }: LoopbackProxy, method: string): number {
  return calls.filter((called) => called === method).length;
}

describe('a connection that is cut', () => {
  it('resumes a result with no row lost or repeated', async () => {
    const proxy = await proxied({ cut: (method) => (/^(Execute|Reattach)/.test(method) ? 900_000 : undefined) });
    const code = `
      let expected = 0;
      for (const { id } of spark.range(500000).toLocalIterator()) if (id !== expected++) throw new Error('row ' + id);
      console.log(expected);`;
    expect(await outputOf(proxy.url, code)).toBe('500000');
    expect(countOf(proxy, 'ExecutePlan')).toBe(1);
    expect(countOf(proxy, 'ReattachExecute')).toBeGreaterThanOrEqual(4);
  });

  it.each([
    ['before the request', 2],
    [0, 1],
  ] as const)('runs a write once (cut: %s)', async (where, sends) => {
    const cuts = [where];
    const proxy = await proxied({ cut: (method) => (method === 'ExecutePlan' ? cuts.pop() : undefined) });
    const path = join(folder, `written-${sends}`);
    expect(await outputOf(proxy.url, `spark.range(3).write.mode('append').csv(${JSON.stringify(path)})`)).toBe('');
    const parts = readdirSync(path).filter((name) => name.endsWith('.csv'));
    expect(parts.map((name) => readFileSync(join(path, name), 'utf8'))).toEqual(['0\n1\n2\n']);
    expect(countOf(proxy, 'ExecutePlan')).toBe(sends);
  });
});

describe('a server that wants a token', () => {
  it('refuses a wrong one, takes the right one, and is reported when it is killed', async () => {
    const server = await startConnectServer({ settings: { 'spark.connect.authenticate.token': 'right' } });
    onTestFinished(server.stop);
    expect(await outputOf(`${server.url}/;token=wrong`, 'spark.range(1)')).toMatch(/\[UNAUTHENTICATED\]/);

    const proxy = await proxied({}, server.url);
    const { ended } = launch(`${proxy.url}/;token=right;retry_timeout_ms=500`, `${ENDLESS}.collect()`);
    await vi.waitFor(() => expect(proxy.calls).toContain('ExecutePlan'), PATIENCE);
    await server.stop();
    const message = `[UNAVAILABLE] The Spark Connect server at 127.0.0.1:${proxy.port} cannot be reached`;
    expect((await ended).output).toContain(`SparkConnectGrpcException: ${message}`);
  });
});

describe('TLS', () => {
  const [key, cert] = [join(folder, 'key.pem'), join(folder, 'cert.pem')];
  const request = 'req -x509 -newkey rsa:2048 -nodes -days 1 -subj /CN=test -addext subjectAltName=IP:127.0.0.1';
  execFileSync('openssl', [...request.split(' '), '-keyout', key, '-out', cert], { stdio: 'ignore' });
  const options = { tls: { key: readFileSync(key, 'utf8'), cert: readFileSync(cert, 'utf8') }, token: 'a+b/c==' };
  const COUNT = 'console.log(spark.range(5).count())';

  it.each(['NODE_EXTRA_CA_CERTS', 'GRPC_DEFAULT_SSL_ROOTS_FILE_PATH'])('carries a token, trusting %s', async (name) => {
    const { url } = await proxied(options);
    expect(await outputOf(`${url}/;use_ssl=true;token=a+b%2Fc%3D%3D`, COUNT, { [name]: cert })).toBe('5');
  });

  it('reports a wrong token without retrying it or showing it', async () => {
    const proxy = await proxied(options);
    const output = await outputOf(`${proxy.url}/;use_ssl=true;token=guessed`, COUNT, { NODE_EXTRA_CA_CERTS: cert });
    expect(output).toMatch(/\[UNAUTHENTICATED\] .* refused Bearer <token>$/);
    expect(proxy.calls).toHaveLength(1);
  });

  it('sends nothing to a server whose certificate is not trusted', async () => {
    const proxy = await proxied(options);
    expect(await outputOf(`${proxy.url}/;use_ssl=true;token=secret`, COUNT)).toMatch(/TLS failed: self.signed/);
    expect(proxy.calls).toEqual([]);
  });
});

describe('the end of a program', () => {
  it('comes by itself, and releases the session', async () => {
    const proxy = await proxied();
    expect(await outputOf(proxy.url, 'console.log(await spark.range(2).countAsync())')).toBe('2');
    expect(countOf(proxy, 'ReleaseSession')).toBe(1);
  });

  it.each(['collect()', 'collectAsync()'])('at Ctrl-C interrupts %s on the server', async (action) => {
    const proxy = await proxied();
    const { child, ended } = launch(proxy.url, `await ${ENDLESS}.${action}`);
    await vi.waitFor(() => expect(proxy.answered).toContain('ExecutePlan'), PATIENCE);
    child.kill('SIGINT');
    expect(await ended).toEqual({ output: '', signal: 'SIGINT' });
    expect(proxy.calls).toContain('Interrupt');
    // The server has one core, which the endless query would still hold.
    expect(await outputOf(proxy.url, 'console.log(spark.range(5).count())')).toBe('5');
  });
});
