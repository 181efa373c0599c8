/** Functions that report on a value or on the engine, or stop the query. */
import { STRING, VOID } from '../../core/data-type.js';
import type { Datum } from '../../core/datum.js';
import { SparkRuntimeException } from '../../core/errors.js';
import { simpleString } from '../../core/type-names.js';
import { ConstantVector, type Vector } from '../../core/vector.js';
import type { Batch } from '../batch.js';
import { literalNode } from '../expressions/literal.js';
import type { Node } from '../expressions/node.js';
import { nullAwareNode } from '../expressions/row-wise.js';
import * as arg from './arguments.js';
import { caseWhen } from './conditional.js';
import { callText, siteText, type FunctionTable } from './definition.js';

function raising(message: Node): Node {
  const sql = `raise_error(USER_RAISED_EXCEPTION, map(errorMessage, ${message.sql}))`;
  const compute = (text: string | null): Datum => {
    throw new SparkRuntimeException('USER_RAISED_EXCEPTION', String(text));
  };
  // Volatile, so that nothing evaluates it as a constant before a row reaches it.
  return { ...nullAwareNode({ type: VOID, sql, children: [message], nullable: true, compute }), volatile: true };
}

export const diagnosticFunctions: FunctionTable = {
  typeof(site) {
    const [input] = arg.check(site, [arg.any]);
    const compute = (_: unknown, { length }: Batch): Vector =>
      new ConstantVector(STRING, simpleString(input.type), length);
    return { kind: 'compute', type: STRING, sql: siteText(site), children: [input], nullable: false, compute };
  },
  version(site) {
    arg.checkCount(site, 0);
    return { ...literalNode(STRING, '4.3.0 flintframe'), sql: 'version()' };
  },
  raise_error: (site) => raising(arg.check(site, [arg.string])[0]),
  assert_true(site) {
    const standard = arg.optional(arg.string, STRING, `'${site.args[0]?.sql}' is not true!`);
    const [condition, message] = arg.check(site, [arg.boolean, standard]);
    const args = [condition, literalNode(VOID, null), raising(message)];
    return caseWhen({ ...site, args }, callText(site.name, [condition, message]));
  },
};
