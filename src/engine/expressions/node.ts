/** Resolved expressions: typed, named as Spark names them, and ready to evaluate. */
import type { DataType, Field } from '../../core/data-type.js';
import type { Datum } from '../../core/datum.js';
import type { Vector } from '../../core/vector.js';
import type { Frames, FrameSpec } from '../kernels/frames/frames.js';
import type { WindowLayout } from '../kernels/frames/layout.js';
import type { Direction } from '../kernels/ordering/sort-keys.js';
import type { Batch } from './batch.js';

/** A column of an operator's output. Its id follows it through filters, sorts and selections. */
export interface Attribute extends Field {
  readonly id: number;
  /** The table alias that it can be prefixed with. */
  readonly qualifier?: string;
  /** The database of the table that `qualifier` names, which may stand before it. */
  readonly database?: string;
}

export type Node =
  AttributeNode | LiteralNode | ComputeNode | AggregateNode | AnalyticNode | WindowNode | GeneratorNode;

interface NodeBase {
  readonly type: DataType;
  readonly nullable: boolean;
  /** Spark's text for the expression, which is also its generated column name. */
  readonly sql: string;
  /** The column name where that is not `sql`: an alias, or the name of a column under a cast. */
  readonly name?: string;
  /** Set by `alias`, which makes a new column even of a plain attribute. */
  readonly aliased?: boolean;
  /** The alias is only the last part of a path such as `m.key`, and was not written. */
  readonly isAliasImplied?: boolean;
  readonly metadata?: Field['metadata'];
  /** The function or operator, under one name for all its spellings. A node without one equals only its own copies. */
  readonly call?: string;
  /** The constant arguments of the call that did not become children, each at its position. */
  readonly constants?: readonly (Node | undefined)[];
  /** Tells apart nodes that compute different things although their call and children are the same. */
  readonly variant?: string;
  /** Planning swaps these for others, so a node must read its inputs from here, never from a closure. */
  readonly children: readonly Node[];
}

export interface AttributeNode extends NodeBase {
  readonly kind: 'attribute';
  readonly attribute: Attribute;
}

export interface LiteralNode extends NodeBase {
  readonly kind: 'literal';
  readonly value: Datum;
}

export interface ComputeNode extends NodeBase {
  readonly kind: 'compute';
  /** Gives another answer on each evaluation, so it is never folded, shared or tried twice. */
  readonly volatile?: boolean;
  /** Not a constant even if its children are, as with a subquery or a user's function. */
  readonly opaque?: boolean;
  readonly compute: (children: readonly Node[], batch: Batch) => Vector;
}

/** Whether Spark keeps a group's running state in a hash table, where it cannot outgrow its type even for a while. */
export type GroupState = 'hashed' | 'streamed';

/** The running value of each group. */
export interface Accumulator {
  /** `groupIds` are below `groupCount`, which never shrinks from one call to the next. */
  add(inputs: readonly Vector[], groupIds: Int32Array, groupCount: number): void;
  /** One value for each group, after at least one `add`. */
  result(): Vector;
}

/** One definition serves groups and windows: a group is a frame that overlaps no other. */
export interface AggregateNode extends NodeBase {
  readonly kind: 'aggregate';
  /** One value for each frame. `inputs` are the values of `children`. A window gives no `grouping`. */
  readonly over: (inputs: readonly Vector[], frames: Frames, grouping?: GroupState, isShuffled?: boolean) => Vector;
  /** A faster way for groups, which need not wait for all the rows. It must agree with `over` to the last bit. */
  readonly accumulator?: (grouping: GroupState) => Accumulator;
  /** How Spark holds the running state, which decides the order of its groups. Fixed-width if left out. */
  readonly buffer?: 'wide' | 'variable-width' | 'object';
  readonly distinct?: boolean;
  /** Its last child is the condition of `FILTER (WHERE ...)`. */
  readonly isFiltered?: boolean;
  /** Spark drops a sort beneath a grouping whose aggregates all say so. */
  readonly ignoresOrder?: boolean;
  /** Spark's rule for `median` and its kin: over a window, only the whole partition will do. */
  readonly needsWholePartition?: boolean;
}

/** A function that only makes sense over an ordered window, such as `rank` or `lag`. */
export interface AnalyticNode extends NodeBase {
  readonly kind: 'analytic';
  /** The only frame allowed. If left out, any is. */
  readonly frame?: FrameSpec;
  readonly over: (inputs: readonly Vector[], layout: WindowLayout, frames: () => Frames) => Vector;
}

/** Makes any number of rows of each row, as `explode` does. */
export interface GeneratorNode extends NodeBase {
  readonly kind: 'generator';
  readonly fields: readonly Field[];
  /** A row that makes none is kept, with nulls. */
  readonly outer: boolean;
  readonly generate: (values: readonly Datum[]) => readonly (readonly Datum[])[];
}

/** `children` are the function's arguments, then the partition keys, then the order keys. */
export interface WindowNode extends NodeBase {
  readonly kind: 'window';
  readonly function: AggregateNode | AnalyticNode;
  readonly partitionKeyCount: number;
  readonly directions: readonly Direction[];
  readonly frame: FrameSpec;
}

let nextId = 0;

export function newAttribute({ name, type, nullable, metadata }: Field, qualifier?: string): Attribute {
  return { id: nextId++, name, type, nullable, metadata, qualifier };
}

export function reference(attribute: Attribute, name = attribute.name): AttributeNode {
  const { type, nullable, metadata } = attribute;
  return { kind: 'attribute', attribute, type, nullable, metadata, sql: name, name, children: [] };
}

/** V8 does this several times as fast as a spread that adds properties, and every query makes many such copies. */
export function changed<Given extends Node>(node: Given, changes: Partial<Given>): Given {
  return Object.assign({}, node, changes);
}

export function named(node: Node, name: string, isAliasImplied = false): Node {
  return changed(node, { name, aliased: true, isAliasImplied });
}

export function columnName(node: Node): string {
  return node.name ?? node.sql;
}

/** `x AS name`, for a node whose column has another name than its text. */
export function aliasText(node: Node): string {
  return `${node.sql} AS ${columnName(node)}`;
}

/** A new column for the node's values. */
export function attributeFor(node: Node): Attribute {
  const { type, nullable, metadata } = node;
  return newAttribute({ name: columnName(node), type, nullable, metadata });
}

/** A reference to `attribute` that keeps the names of the node that it stands in for. */
export function standIn(node: Node, attribute: Attribute, aliased = node.aliased): Node {
  return Object.assign(reference(attribute), { sql: node.sql, name: node.name, aliased });
}

export function idsOf(attributes: readonly Attribute[]): Set<number> {
  return new Set(attributes.map((attribute) => attribute.id));
}

export function referencesTo(attributes: readonly Attribute[]): AttributeNode[] {
  return attributes.map((attribute) => reference(attribute));
}
