/** How a SQL function is defined. `registry.ts` lists the tables. */
import type { DataType, Field } from '../../core/data-type.js';
import type { Datum } from '../../core/datum.js';
import type { Vector } from '../../core/vector.js';
import { constantValue } from '../expressions/evaluate.js';
import { mismatch } from '../expressions/mismatch.js';
import type { Attribute, Node } from '../expressions/node.js';
import type { OrderKey } from '../expressions/order-key.js';
import { strictNode } from '../expressions/row-wise.js';
import type { Settings } from '../expressions/settings.js';
import { isFoldable } from '../expressions/tree.js';
import { check, type Argument, type ValuesOf } from './arguments.js';

/** A lambda argument, which can be resolved only once the function says what it will be given. */
export interface LambdaArgument {
  readonly parameterCount: number;
  bind(parameters: readonly Omit<Field, 'name'>[]): { parameters: Attribute[]; body: Node };
}

/** One call of a function. */
export interface CallSite {
  readonly name: string;
  /** The arguments that are not lambdas. */
  readonly args: readonly Node[];
  readonly lambdas: readonly LambdaArgument[];
  readonly distinct: boolean;
  readonly ignoreNulls: boolean;
  readonly withinGroup: readonly OrderKey[];
  readonly settings: Settings;
}

/** Checks the arguments and gives the typed node, or throws what Spark's analyser would. */
export type FunctionDefinition = (site: CallSite) => Node;

export type FunctionTable = Readonly<Record<string, FunctionDefinition>>;

export function callText(name: string, args: readonly Node[], distinct = false): string {
  let text = distinct ? `${name}(DISTINCT ` : `${name}(`;
  // Joined with + so that the text of a deep expression is shared, not copied at each level.
  for (const [position, { sql }] of args.entries()) text += position > 0 ? `, ${sql}` : sql;
  return `${text})`;
}

export function siteText(site: CallSite): string {
  return callText(site.name, site.args, site.distinct);
}

/** The value of an argument that must be a constant. */
export function constantOrNull(site: CallSite, node: Node, name: string): Datum {
  if (isFoldable(node)) return constantValue(node);
  throw mismatch('NON_FOLDABLE_INPUT', siteText(site), `${name} must be a constant`);
}

export function constantArgument(site: CallSite, node: Node, name: string): NonNullable<Datum> {
  const value = constantOrNull(site, node, name);
  if (value === null) throw mismatch('UNEXPECTED_NULL', siteText(site), `${name} must not be null`);
  return value;
}

export function positiveConstant(site: CallSite, node: Node, name: string): number {
  const value = Number(constantArgument(site, node, name));
  if (value > 0 && value < 2 ** 31) return value;
  throw mismatch('VALUE_OUT_OF_RANGE', siteText(site), `${name} must be from 1 to 2147483647, not ${value}`);
}

export interface ScalarOptions {
  /** The name in generated column names, where Spark's differs from the one called: `SQRT`. */
  readonly name?: string;
  /** For a function that can give null for arguments that are not. */
  readonly nullable?: boolean;
  readonly kernel?: (...inputs: Vector[]) => Vector | undefined;
}

type Returns = DataType | ((args: readonly Node[]) => DataType);

/** The node for one call of a function that gives null for any null argument. */
export function scalarNode<const List extends readonly Argument<unknown>[]>(
  site: CallSite,
  parameters: List,
  returns: Returns,
  compute: (...values: ValuesOf<List>) => Datum,
  options: ScalarOptions = {},
): Node {
  const children = check(site, parameters);
  return strictNode({
    type: typeof returns === 'function' ? returns(children) : returns,
    sql: callText(options.name ?? site.name, children),
    children,
    nullable: options.nullable,
    compute: compute as unknown as () => Datum,
    kernel: options.kernel,
  });
}

/** A function that needs nothing else of its call: `scalar([arg.double], DOUBLE, Math.sqrt)`. */
export function scalar<const List extends readonly Argument<unknown>[]>(
  parameters: List,
  returns: Returns,
  compute: (...values: ValuesOf<List>) => Datum,
  options?: ScalarOptions,
): FunctionDefinition {
  return (site) => scalarNode(site, parameters, returns, compute, options);
}
