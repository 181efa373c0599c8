/** What `spark.catalog` lists. */
import { REPR, repr } from '../../core/python-repr.js';

export interface TableInfo {
  readonly name: string;
  readonly catalog: string | null;
  readonly namespace: string[];
  readonly description: string | null;
  readonly tableType: string | null;
  readonly isTemporary: boolean;
}

export interface ColumnInfo {
  readonly name: string;
  readonly description: string | null;
  readonly dataType: string;
  readonly nullable: boolean;
  readonly isPartition: boolean;
  readonly isBucket: boolean;
  readonly isCluster: boolean;
}

export interface CatalogInfo {
  readonly name: string;
  readonly description: string | null;
}

export interface DatabaseInfo {
  readonly name: string;
  readonly catalog: string;
  readonly description: string | null;
  readonly locationUri: string | null;
}

/** An object that prints and unpacks as one of PySpark's named tuples. */
export function namedTuple<Fields extends object>(typeName: string, fields: Fields): Fields {
  const items = Object.entries(fields).map(([name, value]) => `${name}=${repr(value)}`);
  const text = (): string => `${typeName}(${items.join(', ')})`;
  const behaviour = {
    toString: text,
    [REPR]: text,
    [Symbol.iterator]: () => Object.values(fields).values(),
  };
  return Object.assign(Object.create(behaviour) as object, fields);
}
