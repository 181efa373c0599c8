import * as errors from '../core/errors.js';
import { NotSupportedError, PySparkException, PySparkRuntimeError } from '../core/errors.js';
import type { Failure } from './messages.js';

/** The server could not be reached, or refused the call before Spark saw it. */
export class SparkConnectGrpcException extends PySparkException {
  static override readonly lineage: readonly string[] = ['SparkConnectGrpcException', 'SparkConnectException'];
}

export function interrupted(): Error {
  return new PySparkRuntimeError('OPERATION_CANCELED', 'The query was interrupted.');
}

export function toFailure(error: unknown): Failure {
  if (error instanceof NotSupportedError) return { className: error.name, condition: null, message: error.feature };
  if (!(error instanceof PySparkException)) return { className: 'Error', condition: null, message: String(error) };
  const { name, condition, message } = error;
  return {
    className: name,
    condition,
    message: condition === null ? message : message.slice(`[${condition}] `.length),
  };
}

export function fromFailure({ className, condition, message }: Failure): Error {
  if (className === 'NotSupportedError') return new NotSupportedError(message);
  const classes: Record<string, unknown> = { ...errors, SparkConnectGrpcException };
  const ErrorClass = classes[className] as typeof PySparkException | undefined;
  return ErrorClass ? new ErrorClass(condition, message) : new Error(`The Spark Connect client failed: ${message}`);
}
