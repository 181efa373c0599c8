import * as is from '../../core/checkers.js';
import * as plain from '../../core/data-type.js';
import { PySparkIndexError, PySparkKeyError, PySparkValueError } from '../../core/errors.js';
import { INSPECT, repr } from '../../core/python-repr.js';
import { optional, required, signature, type Call } from '../../core/signature.js';
import type { FieldJson, TypeJson } from '../../core/type-json.js';
import { quoteIfNeeded, sqlTypeName } from '../../core/type-names.js';
import type { Dict } from '../../core/value.js';
import { schemaTree } from '../../display/schema-tree.js';
import { published } from './atomic.js';
import { DataType, dataTypeArgument, wrapsKind, wrapType } from './data-type.js';
import { fieldFromJson, sortedJson, typeFromJson } from './json.js';

const nullable = optional('nullable', is.boolean, true);
const metadata = optional('metadata', is.dictOf(is.unchecked<unknown>()));
const FIELD = signature(
  'StructField',
  required('name', is.string),
  required('dataType', dataTypeArgument),
  nullable,
  metadata,
);

export class StructFieldClass {
  name: string;
  dataType: DataType;
  nullable: boolean;
  metadata: Record<string, unknown>;

  constructor(...args: Call<typeof FIELD>) {
    const { metadata, ...field } = FIELD.bind(args);
    ({ name: this.name, dataType: this.dataType, nullable: this.nullable } = field);
    this.metadata = Object.fromEntries(metadata ?? []);
  }

  static fromJson(json: Dict<unknown> | FieldJson): StructField {
    return wrapFields([fieldFromJson(json)]).fields[0];
  }

  simpleString(): string {
    return `${this.name}:${this.dataType.simpleString()}`;
  }

  jsonValue(): FieldJson {
    return { name: this.name, type: this.dataType.jsonValue(), nullable: this.nullable, metadata: this.metadata };
  }

  json(): string {
    return sortedJson(this.jsonValue());
  }

  equals(other: unknown): boolean {
    return other instanceof StructFieldClass && other.json() === this.json();
  }

  toString(): string {
    return `StructField(${repr(this.name)}, ${this.dataType.toString()}, ${repr(this.nullable)})`;
  }

  [INSPECT](): string {
    return this.toString();
  }
}

const isField = is.satisfying<StructField>('a StructField', (value) => value instanceof StructFieldClass);
const STRUCT = signature('StructType', optional('fields', is.listOf(isField), []));
const ADD = signature(
  'add',
  required('field', is.either(isField, is.string)),
  optional('data_type', dataTypeArgument),
  nullable,
  metadata,
);
const TREE_STRING = signature('treeString', optional('maxDepth', is.integer, 0));

function fieldDdl({ name, type, nullable, metadata }: plain.Field): string {
  const comment =
    typeof metadata?.comment === 'string' ? ` COMMENT '${metadata.comment.replace(/['\\]/g, '\\$&')}'` : '';
  return `${quoteIfNeeded(name)} ${sqlTypeName(type)}${nullable ? '' : ' NOT NULL'}${comment}`;
}

export class StructTypeClass extends DataType implements Iterable<StructField> {
  readonly fields: StructField[];

  constructor(...args: Call<typeof STRUCT>) {
    super();
    this.fields = STRUCT.bind(args).fields;
  }

  static fromJson(json: Dict<unknown> | TypeJson): StructType {
    return wrapType(typeFromJson(json, 'struct')) as StructType;
  }

  /** @internal */
  get _plain(): plain.StructType {
    return plain.structType(
      this.fields.map(({ name, dataType, nullable, metadata }) => ({
        name,
        type: dataType._plain,
        nullable,
        metadata: { ...metadata },
      })),
    );
  }

  get names(): string[] {
    return this.fieldNames();
  }

  get length(): number {
    return this.fields.length;
  }

  fieldNames(): string[] {
    return this.fields.map((field) => field.name);
  }

  /** Appends a field, and returns this same schema. */
  add(...args: Call<typeof ADD>): this {
    const { field, data_type, nullable, metadata } = ADD.bind(args);
    if (typeof field !== 'string') this.fields.push(field);
    else if (data_type) this.fields.push(StructField(field, data_type, nullable, metadata));
    else throw new PySparkValueError('ARGUMENT_REQUIRED', "add() needs a 'data_type' after a field's name.");
    return this;
  }

  /** The field with a name or at a position: Python's `schema[key]`. */
  get(key: string | number): StructField {
    const field = typeof key === 'string' ? this.fields.find(({ name }) => name === key) : this.fields.at(key);
    if (field) return field;
    if (typeof key === 'string') throw new PySparkKeyError('KEY_NOT_EXISTS', `There is no field named '${key}'.`);
    throw new PySparkIndexError('INDEX_OUT_OF_RANGE', `There is no field at position ${key}.`);
  }

  /** The schema with every field in it allowed to be null. */
  toNullable(): StructType {
    return wrapType(plain.asNullable(this._plain)) as StructType;
  }

  /** The schema as text that `createDataFrame` and `fromDDL` read. */
  toDDL(): string {
    return this._plain.fields.map(fieldDdl).join(',');
  }

  /** What `printSchema` prints. */
  treeString(...args: Call<typeof TREE_STRING>): string {
    return schemaTree(this._plain.fields, TREE_STRING.bind(args).maxDepth);
  }

  override simpleString(): string {
    return `struct<${this.fields.map((field) => field.simpleString()).join(',')}>`;
  }

  override jsonValue(): TypeJson {
    return { type: 'struct', fields: this.fields.map((field) => field.jsonValue()) };
  }

  [Symbol.iterator](): Iterator<StructField> {
    return this.fields[Symbol.iterator]();
  }

  override toString(): string {
    return `StructType([${this.fields.join(', ')}])`;
  }
}

export type StructField = StructFieldClass;
export const StructField = published('StructField', StructFieldClass);

export type StructType = StructTypeClass;
export const StructType = published('StructType', StructTypeClass);

export const structArgument = is.satisfying<StructType>('a StructType', (value) => value instanceof StructTypeClass);

export function wrapFields(fields: readonly plain.Field[]): StructType {
  return StructType(
    fields.map(({ name, type, nullable, metadata }) => StructField(name, wrapType(type), nullable, metadata)),
  );
}

wrapsKind('struct', ({ fields }) => wrapFields(fields));
