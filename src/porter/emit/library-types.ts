/** What the library's calls give. Rules cover the usual case, so that only the exceptions are listed. */
import { isPySparkName, type Owner } from '../../core/unsupported.js';
import {
  Column,
  DataFrame,
  DataFrameReader,
  DataFrameWriter,
  GroupedData,
  RDD,
  SparkContext,
  SparkSession,
} from '../../index.js';
import {
  BOOL,
  COLUMN,
  COUNT,
  FLOAT,
  FRAME,
  isPandasFrame,
  listType,
  NONE,
  PANDAS,
  PANDAS_FRAME,
  STR,
  UNKNOWN,
  type Type,
} from '../analysis/types.js';

const SERVICE: Type = { kind: 'service' };
const SESSION: Type = { kind: 'session' };
const AN_RDD: Type = { kind: 'rdd' };
const CONTEXT: Type = { kind: 'context' };
const GROUPED: Type = { kind: 'grouped' };
const WINDOW: Type = { kind: 'window' };
const ROWS = listType({ kind: 'row' });

type Table = ReadonlyMap<string, Type>;

function table(...groups: [type: Type, names: string][]): Table {
  return new Map(groups.flatMap(([type, names]) => names.split(/\s+/).map((name) => [name, type] as const)));
}

const FRAME_METHODS = table(
  [NONE, 'show printSchema explain foreach foreachPartition createTempView createOrReplaceTempView registerTempTable'],
  [NONE, 'createGlobalTempView createOrReplaceGlobalTempView'],
  [ROWS, 'collect take tail'],
  [COUNT, 'count'],
  [FLOAT, 'corr cov'],
  [BOOL, 'isEmpty isLocal sameSemantics'],
  [GROUPED, 'groupBy groupby rollup cube groupingSets'],
  [COLUMN, 'colRegex scalar exists metadataColumn'],
  [PANDAS_FRAME, 'pandas_api toPandas to_pandas_on_spark to_koalas'],
  [SERVICE, 'writeTo mergeInto toJSON asTable'],
  [UNKNOWN, 'first head approxQuantile randomSplit toLocalIterator inputFiles semanticHash toArrow'],
);

const FRAME_PROPERTIES = table(
  [listType(STR), 'columns'],
  [SESSION, 'sparkSession'],
  [{ kind: 'frameTools' }, 'na stat'],
  [{ kind: 'writer' }, 'write'],
  [{ kind: 'schema' }, 'schema'],
  [SERVICE, 'plot'],
  [UNKNOWN, 'dtypes storageLevel is_cached isStreaming'],
);

const SESSION_PROPERTIES = table(
  [{ kind: 'reader' }, 'read'],
  [{ kind: 'builder' }, 'builder'],
  [STR, 'version'],
  [CONTEXT, 'sparkContext'],
  [SERVICE, 'conf catalog udf'],
);

const PROPERTIES: Readonly<Partial<Record<Type['kind'], Table>>> = {
  frame: FRAME_PROPERTIES,
  session: SESSION_PROPERTIES,
  schema: table([listType({ kind: 'field' }), 'fields'], [listType(STR), 'names']),
  field: table([STR, 'name'], [BOOL, 'nullable']),
};

const RDD_METHODS = table(
  [
    AN_RDD,
    `map flatMap filter mapPartitions mapPartitionsWithIndex distinct sample union intersection subtract cartesian zip
    zipWithIndex zipWithUniqueId glom keyBy groupBy sortBy coalesce repartition cache persist unpersist keys values
    mapValues flatMapValues reduceByKey foldByKey aggregateByKey combineByKey groupByKey sortByKey subtractByKey
    partitionBy join leftOuterJoin rightOuterJoin fullOuterJoin cogroup`,
  ],
  [COUNT, 'count getNumPartitions'],
  [FRAME, 'toDF'],
);

/** Whether the method of a SparkContext makes an RDD. Ported code calls it through the runtime, so it keeps floats. */
export function makesRdd(name: string): boolean {
  return /^(?:parallelize|textFile|wholeTextFiles|range|emptyRDD|union)$/.test(name);
}

const SESSION_METHODS = table([FRAME, 'createDataFrame range sql table'], [SESSION, 'newSession'], [NONE, 'stop']);

/** Methods that give a Series for a Series and a DataFrame for a DataFrame. */
const KEEPS_SHAPE = new Set(
  `head tail sort_values sort_index rename astype fillna dropna ffill bfill shift diff pct_change cumsum cummax cummin
  cumprod rank round abs clip isna isnull notna notnull isin between copy describe to_pandas drop drop_duplicates
  nlargest nsmallest where mask replace interpolate`.split(/\s+/),
);

const PANDAS_METHODS = table(
  [PANDAS, 'value_counts reset_index'],
  [PANDAS_FRAME, 'to_frame set_index assign merge query pivot_table melt'],
  [FRAME, 'to_spark'],
);

function pandasResult(owner: Type, name: string): Type | undefined {
  const isFrame = isPandasFrame(owner);
  if (/^(?:rolling|expanding|ewm)$/.test(name)) return { kind: 'pandasGroups', isFrame };
  if (name === 'groupby') return { kind: 'pandasGroups' };
  if (owner.kind === 'pandasGroups' || KEEPS_SHAPE.has(name)) return { kind: 'pandas', isFrame };
  if (isFrame && /^(?:sum|mean|min|max|median|std|var|count|quantile)$/.test(name)) return PANDAS;
  return isFrame && name === 'reset_index' ? owner : PANDAS_METHODS.get(name);
}

const NOT_COLUMNS = table([UNKNOWN, 'udf pandas_udf udtf arrow_udf arrow_udtf'], [FRAME, 'broadcast']);

/** The result of a method, or `undefined` if the owner is not known to be one of the library's objects. */
export function methodResult(owner: Type, name: string): Type | undefined {
  switch (owner.kind) {
    case 'column':
    case 'window':
      return owner;
    case 'frame':
    case 'frameTools':
      return FRAME_METHODS.get(name) ?? FRAME;
    case 'grouped':
      if (name === 'pivot') return GROUPED;
      return name === 'cogroup' ? SERVICE : FRAME;
    case 'session':
      return SESSION_METHODS.get(name) ?? UNKNOWN;
    case 'builder':
      return name === 'getOrCreate' || name === 'create' ? SESSION : owner;
    case 'reader':
      return ['format', 'option', 'options', 'schema'].includes(name) ? owner : FRAME;
    case 'writer':
      return /^(?:format|options?|mode|partitionBy|bucketBy|sortBy|clusterBy)$/.test(name) ? owner : NONE;
    case 'context':
      if (name === 'getOrCreate') return owner;
      return makesRdd(name) ? AN_RDD : UNKNOWN;
    case 'rdd':
      return RDD_METHODS.get(name) ?? UNKNOWN;
    case 'schema':
      return name === 'fieldNames' ? listType(STR) : undefined;
    case 'pandas':
    case 'pandasGroups':
      return pandasResult(owner, name);
    default:
      return undefined;
  }
}

/** The type of an attribute that can be read directly, or `undefined` if the runtime must read it. */
export function propertyType(owner: Type, name: string): Type | undefined {
  const isColumn = owner.kind === 'frame' && !isPySparkName('DataFrame', name);
  return PROPERTIES[owner.kind]?.get(name) ?? (isColumn ? COLUMN : undefined);
}

/** The result of calling an export of the library, such as `['F', 'col']`. */
export function functionResult([namespace, name]: readonly string[]): Type {
  if (namespace === 'SparkContext') return CONTEXT;
  if (namespace === 'F') return NOT_COLUMNS.get(name) ?? COLUMN;
  if (namespace !== 'ps' && namespace !== 'pd') return UNKNOWN;
  if (name === 'Series') return PANDAS;
  return /^(?:DataFrame|read_(?:csv|parquet|json)|range|sql)$/.test(name) ? PANDAS_FRAME : UNKNOWN;
}

/** What the methods and attributes of an exported class, such as `Window`, are like. */
export function classType([name]: readonly string[]): Type | undefined {
  if (name === 'Window') return WINDOW;
  if (name === 'SparkContext') return CONTEXT;
  return name === 'SparkSession' ? SESSION : undefined;
}

const INSTANCES = table([FRAME, 'DataFrame'], [COLUMN, 'Column'], [SESSION, 'SparkSession'], [WINDOW, 'WindowSpec']);

/** The type of an exported class's objects. */
export function instanceType([name]: readonly string[]): Type | undefined {
  return INSTANCES.get(name);
}

const CLASSES: Readonly<Partial<Record<Type['kind'], readonly [Owner, { readonly prototype: unknown }]>>> = {
  frame: ['DataFrame', DataFrame],
  column: ['Column', Column],
  grouped: ['GroupedData', GroupedData],
  session: ['SparkSession', SparkSession],
  context: ['SparkContext', SparkContext],
  reader: ['DataFrameReader', DataFrameReader],
  writer: ['DataFrameWriter', DataFrameWriter],
  rdd: ['RDD', RDD],
};

/** Such as `DataFrame.mapInArrow`, if PySpark's class has this member and ours does not. */
export function missingMember(owner: Type, name: string): string | undefined {
  const [className, Class] = CLASSES[owner.kind] ?? [];
  if (!className || !Class || !isPySparkName(className, name)) return undefined;
  return name in (Class.prototype as object) || Object.hasOwn(Class, name) ? undefined : `${className}.${name}`;
}

const TAKES_DICT_FIRST = new Set(
  `fillna fill agg aggregate rename rename_axis astype map round isin DataFrame Series from_dict from_records
  withColumns withColumnsRenamed concat to_datetime`.split(/\s+/),
);

const TAKES_DICT_LATER = new Set(
  `replace withMetadata sampleBy StructField add config sql from_json to_json from_csv to_csv from_xml to_xml
  schema_of_json schema_of_csv schema_of_xml transform pipe apply`.split(/\s+/),
);

/** Whether a bare object could land on a parameter that takes a dict, and so not be read as keywords. */
export function takesDict(name: string, followsValue: boolean): boolean {
  return TAKES_DICT_LATER.has(name) || (!followsValue && TAKES_DICT_FIRST.has(name));
}

/** Methods that ported code calls under another name, because PySpark's name gives a Danfo frame here. */
export const RENAMED_METHODS: ReadonlyMap<string, string> = new Map([
  ['toPandas', 'toLocalPandas'],
  ['to_pandas', 'to_local_pandas'],
]);
