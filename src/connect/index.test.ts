import { once } from 'node:events';
import { createServer, type AddressInfo } from 'node:net';
import { inspect } from 'node:util';
import { describe, expect, it } from 'vitest';
import { F, SparkConnectGrpcException, SparkSession } from '../index.js';

/** A loopback port that was free a moment ago. */
async function closedPort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

describe('without a server', async () => {
  const address = `127.0.0.1:${await closedPort()}`;
  const spark = SparkSession.builder.remote(`sc://${address}/;token=secret;retry_timeout_ms=100`).create();
  const frame = spark.createDataFrame([[1]], 'a int');

  it('says which server cannot be reached, and keeps the token out of it', async () => {
    expect(() => spark.range(1)).toThrow(SparkConnectGrpcException);
    const error = await frame.collectAsync().catch((thrown: Error) => thrown);
    expect(String(error)).toContain(`[UNAVAILABLE] The Spark Connect server at ${address} cannot be reached`);
    expect(inspect([error, spark, frame], { depth: null, showHidden: true })).not.toContain('secret');
  });

  it('stops waiting when the signal says so', async () => {
    const controller = new AbortController();
    const outcome = frame.collectAsync({ signal: controller.signal });
    controller.abort(new Error('enough'));
    await expect(outcome).rejects.toThrow('enough');
  });

  it('refuses a JavaScript function without asking the server', () => {
    expect(() => frame.select(F.udf((a) => a, 'int')('a'))).toThrow(/cluster/);
  });

  it('refuses a bad connection string at once', () => {
    expect(() => SparkSession.builder.remote('localhost:15002').create()).toThrow('[INVALID_CONNECT_URL]');
  });
});
