/** An HTTP/2 proxy on loopback, which tests put before a Connect server to add TLS, check a token and cut calls. */
import { once } from 'node:events';
import * as http2 from 'node:http2';
import type { AddressInfo, Socket } from 'node:net';

export interface ProxyOptions {
  readonly tls?: { readonly key: string; readonly cert: string };
  /** Calls without this bearer token are refused. */
  readonly token?: string;
  /** Whether to cut the connection in a call: before the server has it, or after so many bytes of the answer. */
  readonly cut?: (method: string) => 'before the request' | number | undefined;
}

export interface LoopbackProxy {
  readonly port: number;
  /** The name of each method called so far. */
  readonly calls: readonly string[];
  /** Those of them that the server has begun to answer. */
  readonly answered: readonly string[];
  close(): void;
}

const UNAUTHENTICATED = '16';

function relay(client: http2.ServerHttp2Stream, server: http2.ClientHttp2Stream, bytes: number, cut: () => void): void {
  let trailers: http2.IncomingHttpHeaders = {};
  client.pipe(server);
  client.on('wantTrailers', () => client.sendTrailers(trailers)).on('close', () => server.destroy());
  server.on('error', cut).on('trailers', (received) => (trailers = received));
  server.on('end', () => client.end()).on('close', () => server.rstCode && !client.destroyed && cut());
  server.on('response', (headers) => {
    const isLast = 'grpc-status' in headers;
    if (!client.destroyed) client.respond(headers, { endStream: isLast, waitForTrailers: !isLast });
  });
  server.on('data', (chunk: Buffer) => {
    if ((bytes -= chunk.length) < 0) return cut();
    if (client.write(chunk)) return;
    server.pause();
    client.once('drain', () => server.resume());
  });
}

export async function startProxy(serverUrl: string, options: ProxyOptions = {}): Promise<LoopbackProxy> {
  const listener = options.tls ? http2.createSecureServer(options.tls) : http2.createServer();
  const sockets = new Set<Socket>();
  const calls: string[] = [];
  const answered: string[] = [];
  const cut = (): void => sockets.forEach((socket) => socket.destroy());
  const ignore = (): void => {};

  listener.on('connection', (socket: Socket) => sockets.add(socket));
  listener.on('session', (session: http2.ServerHttp2Session) => {
    const upstream = http2.connect(serverUrl.replace('sc:', 'http:')).on('error', cut);
    session.on('error', ignore).on('close', () => upstream.destroy());
    session.on('stream', (stream, headers) => {
      const method = headers[':path']?.split('/').at(-1) ?? '';
      calls.push(method);
      stream.on('error', ignore);
      if (options.token !== undefined && headers.authorization !== `Bearer ${options.token}`) {
        const refusal = { 'grpc-status': UNAUTHENTICATED, 'grpc-message': `refused ${headers.authorization}` };
        return stream.respond({ 'content-type': 'application/grpc', ...refusal }, { endStream: true });
      }
      const limit = options.cut?.(method) ?? Infinity;
      if (limit === 'before the request' || upstream.destroyed) return cut();
      const forwarded = upstream.request({ ...headers, ':scheme': 'http' }).on('response', () => answered.push(method));
      relay(stream, forwarded, limit, () => session.destroyed || cut());
    });
  });

  await once(listener.listen(0, '127.0.0.1'), 'listening');
  return {
    port: (listener.address() as AddressInfo).port,
    calls,
    answered,
    close() {
      listener.close();
      cut();
    },
  };
}
