/** A failed call as the error that users see: the class that PySpark would raise, and Spark's condition. */
import * as errors from '../../core/errors.js';
import { SparkConnectGrpcException } from '../grpc-exception.js';
import type { Connection } from './connection-string.js';
import type { GrpcError } from './grpc-error.js';

const CLASSES: Record<string, typeof errors.PySparkException | undefined> = {
  'org.apache.spark.sql.catalyst.parser.ParseException': errors.ParseException,
  'org.apache.spark.sql.AnalysisException': errors.AnalysisException,
  'java.lang.NumberFormatException': errors.NumberFormatException,
  'java.lang.IllegalArgumentException': errors.IllegalArgumentException,
  'java.lang.ArithmeticException': errors.ArithmeticException,
  'java.lang.UnsupportedOperationException': errors.UnsupportedOperationException,
  'java.lang.ArrayIndexOutOfBoundsException': errors.ArrayIndexOutOfBoundsException,
  'java.time.DateTimeException': errors.DateTimeException,
  'org.apache.spark.SparkRuntimeException': errors.SparkRuntimeException,
  'org.apache.spark.SparkUpgradeException': errors.SparkUpgradeException,
  'org.apache.spark.SparkNoSuchElementException': errors.SparkNoSuchElementException,
  'org.apache.spark.api.python.PythonException': errors.PythonException,
};

const ADVICE: Record<string, string | undefined> = {
  UNAVAILABLE: 'cannot be reached',
  UNAUTHENTICATED: 'did not accept the token, or wants one',
};

export function serverError(error: GrpcError, message: string, { address, token }: Connection): Error {
  // A server or a proxy may quote the token back.
  const text = token ? message.replaceAll(token, '<token>') : message;
  const { classes, errorClass } = error.details;
  if (classes === undefined) {
    const problem = ADVICE[error.code] ?? 'could not be called';
    return new SparkConnectGrpcException(error.code, `The Spark Connect server at ${address} ${problem}: ${text}`);
  }
  // The classes run from the exception's own to its remotest base.
  const known = (JSON.parse(classes) as string[]).map((name) => CLASSES[name]).find(Boolean);
  const condition = errorClass ?? /^\[([A-Z_][\w.]*)\] /.exec(text)?.[1] ?? null;
  return new (known ?? errors.SparkException)(condition, text.replace(`[${condition}] `, ''));
}
