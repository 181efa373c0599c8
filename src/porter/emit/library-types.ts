/** What the library's calls give. Rules cover the usual case, so that only the exceptions are listed. */
import { isPySparkName } from '../../core/unsupported.js';
import {
  BOOL,
  COLUMN,
  COUNT,
  FLOAT,
  FRAME,
  listType,
  NONE,
  PANDAS,
  STR,
  UNKNOWN,
  type Type,
} from '../analysis/types.js';

const SERVICE: Type = { kind: 'service' };
const SESSION: Type = { kind: 'session' };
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
  [PANDAS, 'pandas_api toPandas to_pandas_on_spark to_koalas'],
  [SERVICE, 'writeTo mergeInto toJSON asTable'],
  [UNKNOWN, 'first head approxQuantile randomSplit toLocalIterator inputFiles semanticHash toArrow'],
);

const FRAME_PROPERTIES = table(
  [listType(STR), 'columns'],
  [SESSION, 'sparkSession'],
  [{ kind: 'frameTools' }, 'na stat'],
  [SERVICE, 'write writeStream plot'],
  [UNKNOWN, 'dtypes schema storageLevel is_cached isStreaming executionInfo'],
);

const SESSION_PROPERTIES = table(
  [{ kind: 'reader' }, 'read'],
  [{ kind: 'builder' }, 'builder'],
  [STR, 'version'],
  [SERVICE, 'conf catalog udf sparkContext tvf'],
);

const SESSION_METHODS = table([FRAME, 'createDataFrame range sql table'], [SESSION, 'newSession'], [NONE, 'stop']);

/** Methods that give a Series or a DataFrame whichever of the two they are called on. */
const PANDAS_METHODS = table(
  [{ kind: 'pandasGroups' }, 'rolling expanding ewm groupby'],
  [PANDAS, 'head tail sort_values sort_index reset_index set_index rename astype fillna dropna ffill bfill shift diff'],
  [PANDAS, 'pct_change cumsum cummax cummin cumprod rank round abs clip isna isnull notna notnull isin between copy'],
  [PANDAS, 'describe value_counts to_frame to_pandas assign drop drop_duplicates merge nlargest nsmallest where mask'],
  [FRAME, 'to_spark'],
);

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
      return name === 'pivot' ? GROUPED : name === 'cogroup' ? SERVICE : FRAME;
    case 'session':
      return SESSION_METHODS.get(name) ?? UNKNOWN;
    case 'builder':
      return name === 'getOrCreate' || name === 'create' ? SESSION : owner;
    case 'reader':
      return ['format', 'option', 'options', 'schema'].includes(name) ? owner : FRAME;
    case 'service':
      return /^(?:format|options?|mode|partitionBy|bucketBy|sortBy)$/.test(name) ? owner : undefined;
    case 'pandas':
      return PANDAS_METHODS.get(name);
    case 'pandasGroups':
      return PANDAS_METHODS.get(name) ?? PANDAS;
    default:
      return undefined;
  }
}

/** The type of an attribute that can be read directly, or `undefined` if the runtime must read it. */
export function propertyType(owner: Type, name: string): Type | undefined {
  if (owner.kind === 'frame')
    return FRAME_PROPERTIES.get(name) ?? (isPySparkName('DataFrame', name) ? undefined : COLUMN);
  if (owner.kind === 'session') return SESSION_PROPERTIES.get(name);
  return undefined;
}

/** The result of calling an export of the library, such as `['F', 'col']`. */
export function functionResult([namespace, name]: readonly string[]): Type {
  if (namespace === 'F') return NOT_COLUMNS.get(name) ?? COLUMN;
  const makesFrame = /^(?:Series|DataFrame|read_csv|read_parquet|read_json|from_pandas|range|sql)$/.test(name);
  return (namespace === 'ps' || namespace === 'pd') && makesFrame ? PANDAS : UNKNOWN;
}

/** What the methods and attributes of an exported class, such as `Window`, are like. */
export function classType([name]: readonly string[]): Type | undefined {
  return name === 'Window' ? WINDOW : name === 'SparkSession' ? SESSION : undefined;
}

/** Functions with a parameter that takes a dict, where a bare object would not be read as keywords. */
const TAKES_DICT = new Set(
  `fillna fill replace agg aggregate rename rename_axis astype map round isin DataFrame Series from_dict from_records
  withColumns withColumnsRenamed withMetadata sampleBy StructField add config sql from_json to_json from_csv to_csv
  from_xml to_xml schema_of_json schema_of_csv schema_of_xml createDataFrame concat to_datetime transform pipe apply`.split(
    /\s+/,
  ),
);

export function takesDict(name: string): boolean {
  return TAKES_DICT.has(name);
}

/** Methods that ported code calls under another name, because PySpark's name gives a Danfo frame here. */
export const RENAMED_METHODS: ReadonlyMap<string, string> = new Map([
  ['toPandas', 'toLocalPandas'],
  ['to_pandas', 'to_local_pandas'],
]);
