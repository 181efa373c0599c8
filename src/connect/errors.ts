import * as errors from '../core/errors.js';
import { NotSupportedError, PySparkException, PySparkRuntimeError } from '../core/errors.js';
import { SparkConnectGrpcException } from './grpc-exception.js';
import type { Failure } from './messages.js';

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
