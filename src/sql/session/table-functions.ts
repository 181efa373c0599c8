import * as is from '../../core/checkers.js';
import { onMissingMember, isProbe } from '../../core/class-composition.js';
import { NotSupportedError } from '../../core/errors.js';
import { required, signature } from '../../core/signature.js';
import { column } from '../column/arguments.js';
import type { Column } from '../column.js';
import type { DataFrame } from '../dataframe/dataframe.js';
import type { SparkSession } from '../session.js';

const ARGUMENTS = signature('tvf', required('arguments', is.listOf(column)));

/** `spark.tvf`: generators as frames. In a lateral join, their arguments may be `outer()` columns. */
export class TableValuedFunction {
  readonly range: SparkSession['range'];
  readonly #session: SparkSession;

  /** @internal */
  constructor(session: SparkSession) {
    this.#session = session;
    this.range = session.range.bind(session);
  }

  explode(collection: Column): DataFrame {
    return this.#call('explode', [collection]);
  }

  explode_outer(collection: Column): DataFrame {
    return this.#call('explode_outer', [collection]);
  }

  posexplode(collection: Column): DataFrame {
    return this.#call('posexplode', [collection]);
  }

  posexplode_outer(collection: Column): DataFrame {
    return this.#call('posexplode_outer', [collection]);
  }

  inline(input: Column): DataFrame {
    return this.#call('inline', [input]);
  }

  inline_outer(input: Column): DataFrame {
    return this.#call('inline_outer', [input]);
  }

  json_tuple(input: Column, ...fields: Column[]): DataFrame {
    return this.#call('json_tuple', [input, ...fields]);
  }

  stack(n: Column, ...fields: Column[]): DataFrame {
    return this.#call('stack', [n, ...fields]);
  }

  #call(name: string, columns: Column[]): DataFrame {
    const args = ARGUMENTS.bind([columns]).arguments;
    return this.#session._frame({ kind: 'table_function', call: { kind: 'call', name, args } });
  }
}

onMissingMember(TableValuedFunction, (_, name) => {
  if (isProbe(name)) return undefined;
  throw new NotSupportedError(`spark.tvf.${name}`);
});
