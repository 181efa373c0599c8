import { describe, expect, it } from 'vitest';
import { parseConnectionString } from './connection-string.js';

describe('a connection string', () => {
  it('needs only a host', () => {
    expect(parseConnectionString('sc://Spark.example', {})).toMatchObject({
      address: 'spark.example:15002',
      usesTls: false,
      headers: {},
    });
  });

  it('decodes its parameters, and sends the unknown ones as headers', () => {
    const url = 'sc://[::1]:443/;use_ssl=TRUE;token=a%3Bb=;user_id=ada;X-Cluster=7;grpc_keepalive_enabled=false';
    const connection = parseConnectionString(url, { SPARK_CONNECT_AUTHENTICATE_TOKEN: 'other' });
    expect(connection).toMatchObject({ address: '[::1]:443', usesTls: true, userId: 'ada', keepAlive: undefined });
    expect(connection.headers).toEqual({ authorization: 'Bearer a;b=', 'x-cluster': '7' });
  });

  it.each([
    ['localhost', false],
    ['127.0.0.1', false],
    ['127.8.0.1', false],
    ['[0:0:0:0:0:0:0:1]', false],
    ['spark.example', true],
    ['localhost.example', true],
    ['127.0.0.1.example', true],
    ['192.0.2.1', true],
    ['[2001:db8::1]', true],
  ])('with a token for %s uses TLS: %s', (host, usesTls) => {
    expect(parseConnectionString(`sc://${host}/;token=t;use_ssl=false`, {}).usesTls).toBe(usesTls);
    expect(parseConnectionString(`sc://${host}/;authorization=Basic t`, {}).usesTls).toBe(usesTls);
    expect(parseConnectionString(`sc://${host}`, { SPARK_CONNECT_AUTHENTICATE_TOKEN: 't' }).usesTls).toBe(usesTls);
  });

  it.each([
    'http://host/;token=secret',
    'sc:///;token=secret',
    'sc://host;token=secret',
    'sc://secret@host',
    'sc://host:99999/;token=secret',
    'sc://host/path;token=secret',
    'sc://host/;secret',
    'sc://host/;token=secret%',
    'sc://host/;token=secret%0D%0Aa:b',
    'sc://host/;use_ssl=secret',
    'sc://host/;retry_timeout_ms=secret',
    'sc://host/;session_id=secret',
  ])('%s is refused without being quoted', (url) => {
    expect(() => parseConnectionString(url, {})).toThrow(/^\[INVALID_(CONNECT_URL|SESSION_UUID_ID)\](?!.*secret)/);
  });
});
