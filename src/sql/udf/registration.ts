import * as is from '../../core/checkers.js';
import { PySparkTypeError } from '../../core/errors.js';
import { optional, required, signature, type Call } from '../../core/signature.js';
import { requireEmbedded } from '../session/embedded-only.js';
import type { SparkSession } from '../session.js';
import { dataTypeArgument, StringType } from '../types.js';
import { asColumnFunction, isUserDefined, userFunction } from './user-defined-function.js';
import type { RowFunction, UserDefinedFunction } from './user-defined-function.js';

const REGISTER = signature(
  'register',
  required('name', is.string),
  required('f', is.callable<RowFunction>()),
  optional('returnType', dataTypeArgument),
);

/** `spark.udf`. */
export class UDFRegistration {
  readonly #session: SparkSession;

  /** @internal */
  constructor(session: SparkSession) {
    this.#session = session;
  }

  /** Lets the session's SQL call a function, plain or from `F.udf`, by that name. It returns strings by default. */
  register(...args: Call<typeof REGISTER>): UserDefinedFunction {
    const { name, f, returnType } = REGISTER.bind(args);
    requireEmbedded(this.#session, 'A user-defined function');
    if (isUserDefined(f) && returnType) {
      throw new PySparkTypeError('CANNOT_SPECIFY_RETURN_TYPE_FOR_UDF', 'A function from udf() already has its type.');
    }
    const [func, type] = isUserDefined(f) ? [f.func, f.returnType] : [f, returnType ?? StringType()];
    // PySpark registers a plain function without Arrow, whatever the session's setting.
    const definition = isUserDefined(f) ? { ...f._definition, name } : userFunction(name, func, type, false);
    this.#session._engine.run({ kind: 'register_function', function: definition });
    return asColumnFunction(definition, func, type);
  }
}
