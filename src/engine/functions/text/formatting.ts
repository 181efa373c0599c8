/** Functions that write values by a format, or read them by one. */
import {
  decimalType,
  isDateOrTimestamp,
  isFloating,
  isNumeric,
  STRING,
  type DataType,
} from '../../../core/data-type.js';
import type { DecimalType } from '../../../core/data-type.js';
import type { Datum } from '../../../core/datum.js';
import { AnalysisException } from '../../../core/errors.js';
import type { Long } from '../../../core/long.js';
import { constantValue } from '../../expressions/evaluate.js';
import type { Node } from '../../expressions/node.js';
import { nullAwareNode, strictNode } from '../../expressions/row-wise.js';
import { isFoldable } from '../../expressions/tree.js';
import * as arg from '../arguments.js';
import { callText, constantOrNull, scalarNode, siteText } from '../definition.js';
import type { CallSite, FunctionDefinition, FunctionTable } from '../definition.js';
import { asDecimal } from '../numeric/rounding.js';
import { temporalFunctions } from '../temporal/index.js';
import { orNull } from '../try-form.js';
import { binaryTextFunctions } from './binary-text.js';
import { charsetFunctions } from './charsets.js';
import { cachedCompiler } from '../../../core/compile-cache.js';
import { formatNumber, groupedFormat, parseDecimalFormat } from './formats/decimal-format.js';
import type { Exact } from './formats/digits.js';
import { NumberTemplate } from './formats/number-template.js';
import { parsePrintf, printf } from './formats/printf.js';

const formatString: FunctionDefinition = (site) => {
  arg.checkCount(site, 1, Infinity);
  const format = arg.accept(site, site.args[0], arg.string);
  if (format.kind === 'literal' && String(format.value as string | null).includes('%0$')) {
    throw new AnalysisException('INVALID_PARAMETER_VALUE.ZERO_INDEX', 'Arguments are counted from %1$, not %0$.');
  }
  const types = site.args.slice(1).map((node) => node.type);
  const parse = cachedCompiler(parsePrintf);
  const compute = (text: string | null, ...values: Datum[]): Datum =>
    text === null ? null : printf(parse(text), values, types);
  const children = site.args.with(0, format);
  return nullAwareNode({ type: STRING, sql: siteText(site), children, nullable: format.nullable, compute });
};

function exactOrDouble(value: Long, type: DataType): Exact | number {
  return isFloating(type)
    ? Number(value)
    : { unscaled: BigInt(value), scale: type.kind === 'decimal' ? type.scale : 0 };
}

const formatByPattern: FunctionDefinition = (site) => {
  const children = arg.check(site, [
    arg.matching('a number', (type) => isNumeric(type) || type.kind === 'void'),
    arg.ofKind('INT or STRING', 'integer', 'string', 'void'),
  ]);
  const [{ type }, { type: formatType }] = children;
  const parse = cachedCompiler((text) =>
    formatType.kind === 'string' ? parseDecimalFormat(text) : groupedFormat(Number(text)),
  );
  const compute = (value: Long, format: number | string): Datum =>
    typeof format === 'number' && format < 0 ? null : formatNumber(exactOrDouble(value, type), parse(String(format)));
  return strictNode({ type: STRING, sql: siteText(site), children, nullable: true, compute });
};

/** Null for a null format. */
function templateOf(site: CallSite, node: Node): NumberTemplate | null {
  const format = constantOrNull(site, node, 'the format') as string | null;
  return format === null ? null : new NumberTemplate(format);
}

function toNumber(isLenient: boolean): FunctionDefinition {
  return (site) => {
    const template = templateOf(site, arg.check(site, [arg.string, arg.string])[1]);
    const read = (text: string): bigint | null => template?.read(text) ?? null;
    const type = template?.type ?? decimalType(10, 0);
    const options = { nullable: isLenient || undefined };
    return scalarNode(site, [arg.string, arg.string], type, isLenient ? orNull(read) : read, options);
  };
}

function bytesToText(site: CallSite, bytes: Node, format: Node): Node {
  if (!isFoldable(format)) {
    throw new AnalysisException('NON_FOLDABLE_ARGUMENT', `The format of \`${site.name}\` must be a constant.`);
  }
  const name = String(constantValue(format) as string | null)
    .trim()
    .toLowerCase();
  if (name === 'hex' || name === 'base64') return binaryTextFunctions[name]({ ...site, name, args: [bytes] });
  if (name === 'utf-8') return charsetFunctions.decode({ ...site, name: 'decode', args: [bytes, format] });
  const problem = `The format for bytes must be 'base64', 'hex' or 'utf-8', not '${name}'.`;
  throw new AnalysisException('INVALID_PARAMETER_VALUE.BINARY_FORMAT', problem);
}

const toText: FunctionDefinition = (site) => {
  const [value, format] = arg.check(site, [arg.any, arg.string]);
  if (value.type.kind === 'binary') return bytesToText(site, value, format);
  if (isDateOrTimestamp(value.type)) return temporalFunctions.date_format({ ...site, name: 'date_format' });
  const children = [asDecimal(site, value), format];
  const { scale } = children[0].type as DecimalType;
  const template = templateOf(site, format);
  const compute = (unscaled: bigint): Datum => template?.write({ unscaled, scale }) ?? null;
  return strictNode({ type: STRING, sql: callText('to_char', children), children, compute });
};

export const formattingFunctions: FunctionTable = {
  format_string: formatString,
  printf: formatString,
  format_number: formatByPattern,
  to_number: toNumber(false),
  try_to_number: toNumber(true),
  to_char: toText,
  to_varchar: toText,
};
