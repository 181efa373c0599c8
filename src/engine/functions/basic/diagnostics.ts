/** Functions that report on a value or on the engine, or stop the query. */
import { STRING, VOID, type DataType } from '../../../core/data-type.js';
import type { Datum } from '../../../core/datum.js';
import { SparkRuntimeException } from '../../../core/errors.js';
import { host } from '../../../core/host.js';
import { simpleString } from '../../../core/type-names.js';
import { ConstantVector, type Vector } from '../../../core/vector.js';
import type { Batch } from '../../expressions/batch.js';
import { literalNode } from '../../expressions/literal.js';
import type { Node } from '../../expressions/node.js';
import { nullAwareNode } from '../../expressions/row-wise.js';
import type { Settings } from '../../expressions/settings.js';
import * as arg from '../arguments.js';
import { callText, siteText, type FunctionDefinition, type FunctionTable } from '../definition.js';
import { caseWhen } from './conditional.js';

function raising(message: Node): Node {
  const sql = `raise_error(USER_RAISED_EXCEPTION, map(errorMessage, ${message.sql}))`;
  const compute = (text: string | null): Datum => {
    throw new SparkRuntimeException('USER_RAISED_EXCEPTION', String(text));
  };
  // Volatile, so that nothing evaluates it as a constant before a row reaches it.
  return { ...nullAwareNode({ type: VOID, sql, children: [message], nullable: true, compute }), volatile: true };
}

/** A function without arguments whose value is fixed for the session. */
function sessionText(value: (settings: Settings) => string, name?: string): FunctionDefinition {
  return (site) => {
    arg.checkCount(site, 0);
    return { ...literalNode(STRING, value(site.settings)), sql: `${name ?? site.name}()` };
  };
}

const userName = sessionText(
  () =>
    host.environment('SPARK_USER') ?? host.load<{ userInfo(): { username: string } }>('node:os').userInfo().username,
);
const schemaName = sessionText(({ database }) => database, 'current_schema');

/** A function that looks only at its argument's type, and never evaluates it. */
function describing(argument: arg.Argument<unknown>, describe: (type: DataType) => string): FunctionDefinition {
  return (site) => {
    const children = arg.check(site, [argument]);
    const text = describe(children[0].type);
    const compute = (_: unknown, { length }: Batch): Vector => new ConstantVector(STRING, text, length);
    return { kind: 'compute', type: STRING, sql: siteText(site), children, nullable: false, compute };
  };
}

export const diagnosticFunctions: FunctionTable = {
  typeof: describing(arg.any, simpleString),
  collation: describing(arg.ofKind('STRING', 'string'), () => 'SYSTEM.BUILTIN.UTF8_BINARY'),
  version: sessionText(() => '4.3.0 flintframe'),
  current_catalog: sessionText(() => 'spark_catalog'),
  current_schema: schemaName,
  current_database: schemaName,
  current_path: sessionText(() => 'system.builtin,system.session,spark_catalog.default'),
  current_user: userName,
  session_user: userName,
  user: userName,
  raise_error: (site) => raising(arg.check(site, [arg.string])[0]),
  assert_true(site) {
    const standard = arg.optional(arg.string, STRING, `'${site.args[0]?.sql}' is not true!`);
    const [condition, message] = arg.check(site, [arg.exactBoolean, standard]);
    const args = [condition, literalNode(VOID, null), raising(message)];
    return caseWhen({ ...site, args }, callText(site.name, [condition, message]));
  },
};
