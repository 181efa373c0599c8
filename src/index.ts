/** The library in Node. */
import { createRequire } from 'node:module';
import { connect } from './connect/index.js';
import { host, type Host } from './core/host.js';
import { tableFromArrow, tableToArrow } from './formats/arrow/index.js';
import { arrowCodec } from './sql/io/arrow-codec.js';
import { engines } from './sql/session/builder.js';

const load = createRequire(import.meta.url);

Object.assign(host, {
  write: (text) => void process.stdout.write(text),
  notice: (message) => void process.stderr.write(`flintframe: ${message}\n`),
  deprecationWarning: (message) => process.emitWarning(message, 'DeprecationWarning'),
  load,
  environment: (name) => process.env[name],
  heapLimit: () => (load('node:v8') as typeof import('node:v8')).getHeapStatistics().heap_size_limit,
  // The same folder whether this module runs from src/ or from dist/.
  workerUrl: (name) => new URL(`../dist/${name}.worker.js`, import.meta.url),
} satisfies Host);

engines.remote = connect;
arrowCodec.encode = tableToArrow;
arrowCodec.decode = tableFromArrow;

export * from './browser.js';
export { SparkConnectGrpcException } from './connect/grpc-exception.js';
