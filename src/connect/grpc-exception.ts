import { PySparkException } from '../core/errors.js';

/** The server could not be reached, or refused the call before Spark saw it. */
export class SparkConnectGrpcException extends PySparkException {
  static override readonly lineage: readonly string[] = ['SparkConnectGrpcException', 'SparkConnectException'];
}
