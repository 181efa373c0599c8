/** gRPC calls to one server over node:http2. A lost connection is opened again by the next call. */
import { create, fromBinary, toBinary } from '@bufbuild/protobuf';
import type { DescMethod, MessageInitShape, MessageShape } from '@bufbuild/protobuf';
import { readFileSync } from 'node:fs';
import { connect, constants, type ClientHttp2Session, type IncomingHttpHeaders } from 'node:http2';
import type { Connection } from './connection-string.js';
import { frame, unframe } from './framing.js';
import { GrpcError, reportedError } from './grpc-error.js';

const CONNECT_TIMEOUT_MS = 10_000;
/** Spark keeps only the last 10 MB that it sent, so more than that in flight could not be resumed. */
const WINDOW_BYTES = 2 * 2 ** 20;
/** Spark's own limit. */
const MAX_NESTING = 1024;
const PERMANENT_FAULT = /CERT|SSL|TLS|SIGNATURE|ISSUER|ENOENT/;

function transportError(error: unknown): GrpcError {
  if (error instanceof GrpcError) return error;
  const { cause, code = '', message } = error as NodeJS.ErrnoException;
  if (cause) return transportError(cause);
  if (PERMANENT_FAULT.test(code)) return new GrpcError('FAILED_PRECONDITION', `TLS failed: ${message.trim()}`);
  return new GrpcError('UNAVAILABLE', message || code);
}

/** Ends the connection if the peer has not answered in time. Gives the function to call when it has. */
function expectAnswer(http2: ClientHttp2Session, timeoutMs: number): () => void {
  const silence = new GrpcError('UNAVAILABLE', `no answer within ${timeoutMs / 1000} s`);
  const timer = setTimeout(() => http2.destroy(silence), timeoutMs);
  return () => clearTimeout(timer);
}

export class Channel {
  #http2: ClientHttp2Session | undefined;

  constructor(private readonly connection: Connection) {}

  async *call<Method extends DescMethod>(
    method: Method,
    requests: readonly MessageInitShape<Method['input']>[],
    signal: AbortSignal,
  ): AsyncGenerator<MessageShape<Method['output']>, void> {
    signal.throwIfAborted();
    const frames = requests.map((request) => frame(toBinary(method.input, create(method.input, request))));
    const received: IncomingHttpHeaders = {};
    try {
      for await (const message of unframe(this.#exchange(method, frames, received, signal))) {
        yield fromBinary(method.output, message, { recursionLimit: MAX_NESTING }) as MessageShape<Method['output']>;
      }
    } catch (error) {
      signal.throwIfAborted();
      throw reportedError(received) ?? transportError(error);
    }
    signal.throwIfAborted();
    if (received['grpc-status'] === '0') return;
    throw reportedError(received) ?? new GrpcError('UNAVAILABLE', 'the connection closed');
  }

  close(): void {
    this.#http2?.destroy();
  }

  async *#exchange(
    method: DescMethod,
    frames: readonly Buffer[],
    received: IncomingHttpHeaders,
    signal: AbortSignal,
  ): AsyncGenerator<Buffer, void> {
    if (!this.#http2 || this.#http2.closed || this.#http2.destroyed) this.#http2 = this.#open();
    const headers = {
      ...this.connection.headers,
      ':method': 'POST',
      ':path': `/${method.parent.typeName}/${method.name}`,
      'content-type': 'application/grpc',
      te: 'trailers',
    };
    const stream = this.#http2.request(headers, { signal });
    for (const event of ['response', 'trailers']) stream.on(event, (more) => Object.assign(received, more));
    for (const part of frames) stream.write(part);
    stream.end();
    try {
      yield* stream;
    } finally {
      stream.close(constants.NGHTTP2_CANCEL);
    }
  }

  #open(): ClientHttp2Session {
    const { address, usesTls, trustedRoots, keepAlive } = this.connection;
    const http2 = connect(`${usesTls ? 'https' : 'http'}://${address}`, {
      ca: usesTls && trustedRoots ? readFileSync(trustedRoots) : undefined,
      settings: { initialWindowSize: WINDOW_BYTES },
      // In MB. The default would refuse calls while a large one is being sent.
      maxSessionMemory: 1024,
    });
    // Each open call gets the error too.
    http2.on('error', () => {});
    const answered = expectAnswer(http2, CONNECT_TIMEOUT_MS);
    http2.once('close', answered).once('remoteSettings', () => {
      answered();
      if (!http2.destroyed) http2.setLocalWindowSize(4 * WINDOW_BYTES);
    });
    if (keepAlive) {
      const ping = (): unknown => http2.destroyed || http2.ping(expectAnswer(http2, keepAlive.timeoutMs));
      const timer = setInterval(ping, keepAlive.intervalMs);
      http2.once('close', () => clearInterval(timer));
    }
    return http2;
  }
}
