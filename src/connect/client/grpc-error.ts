import { fromBinary } from '@bufbuild/protobuf';
import { anyUnpack, durationMs } from '@bufbuild/protobuf/wkt';
import type { IncomingHttpHeaders } from 'node:http2';
import { ErrorInfoSchema, RetryInfoSchema } from '../gen/google/rpc/error_details_pb.js';
import { StatusSchema } from '../gen/google/rpc/status_pb.js';

/** gRPC's status codes, by number. */
const CODES = [
  ...['OK', 'CANCELLED', 'UNKNOWN', 'INVALID_ARGUMENT', 'DEADLINE_EXCEEDED', 'NOT_FOUND', 'ALREADY_EXISTS'],
  ...['PERMISSION_DENIED', 'RESOURCE_EXHAUSTED', 'FAILED_PRECONDITION', 'ABORTED', 'OUT_OF_RANGE', 'UNIMPLEMENTED'],
  ...['INTERNAL', 'UNAVAILABLE', 'DATA_LOSS', 'UNAUTHENTICATED'],
];

/** What a proxy means when it answers in plain HTTP. */
const HTTP_CODES: Record<string, string> = {
  401: 'UNAUTHENTICATED',
  403: 'PERMISSION_DENIED',
  404: 'UNIMPLEMENTED',
  429: 'UNAVAILABLE',
  502: 'UNAVAILABLE',
  503: 'UNAVAILABLE',
  504: 'UNAVAILABLE',
};

export class GrpcError extends Error {
  constructor(
    readonly code: string,
    message: string,
    /** What Spark says of its exception: `errorClass`, `classes` and `errorId`. */
    readonly details: Readonly<Record<string, string | undefined>> = {},
    /** How long the server asks the client to wait before it tries again. */
    readonly retryDelayMs?: number,
  ) {
    super(message);
  }

  is(condition: string): boolean {
    return this.details.errorClass === condition || this.message.startsWith(`[${condition}]`);
  }
}

function percentDecoded(text: string): string {
  return text.replace(/(%[\da-f]{2})+/gi, (run) => Buffer.from(run.replaceAll('%', ''), 'hex').toString());
}

/** The error that a call's headers and trailers report, if any. */
export function reportedError(headers: IncomingHttpHeaders): GrpcError | undefined {
  const { ':status': httpStatus, 'grpc-status': status, 'grpc-status-details-bin': encoded = '' } = headers;
  if (status === undefined) {
    if (httpStatus === undefined || headers['content-type']?.startsWith('application/grpc')) return undefined;
    return new GrpcError(HTTP_CODES[String(httpStatus)] ?? 'UNKNOWN', `the answer is HTTP ${httpStatus}, not gRPC`);
  }
  if (status === '0') return undefined;
  const { details } = fromBinary(StatusSchema, Buffer.from(String(encoded), 'base64'));
  const [info] = details.flatMap((detail) => anyUnpack(detail, ErrorInfoSchema) ?? []);
  const [retry] = details.flatMap((detail) => anyUnpack(detail, RetryInfoSchema) ?? []);
  const message = percentDecoded(String(headers['grpc-message'] ?? ''));
  const delay = retry && (retry.retryDelay ? durationMs(retry.retryDelay) : 0);
  return new GrpcError(CODES[Number(status)] ?? 'UNKNOWN', message, info?.metadata, delay);
}
