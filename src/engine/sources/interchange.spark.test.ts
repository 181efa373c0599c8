/** Real Spark reads what we write, and we read what it writes. */
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { runOnPySpark } from '../../../conformance/real-spark.js';
import { ensureSparkPython } from '../../../scripts/spark-environment.js';
import { host } from '../../core/host.js';
import { SparkSession, type DataFrame } from '../../index.js';
import { scratchFolder } from './scratch-folder.test-support.js';

const FLAT = {
  id: 'id',
  tiny: 'cast(id - 128 as tinyint)',
  big: '9223372036854775807 - id',
  f: 'cast(id / 3 as float)',
  d: "case id % 4 when 0 then double('nan') when 1 then double('-0.0') when 2 then 0d else id / 7 end",
  s: `if(id % 5 = 0, null, concat('é,"\\\\', id % 3))`,
  b: 'id % 2 = 0',
  small: 'cast(id / -8 as decimal(5,3))',
  middle: 'cast(id * 1000000.5 as decimal(18,2))',
  wide: 'cast(-12345678901234567890.0123456789 * id as decimal(38,10))',
  day: "date_add(date'1900-01-01', cast(id * 4000 as int))",
  at: 'timestamp_micros(id * 123456789012345 - 1000000000000001)',
  wall: 'cast(timestamp_micros(id * 1000001) as timestamp_ntz)',
  part: "if(id % 2 = 0, 'a/b=c', null)",
};
const NESTED = {
  bytes: 'cast(cast(id as string) as binary)',
  lists: 'if(id % 3 = 0, null, array(array(id, null), array(), null))',
  pairs: "map('k', named_struct('x', id, 'y', array(cast(id as string))), 'none', null)",
  record: "if(id % 4 = 0, null, named_struct('n', if(id % 2 = 0, null, id), 'm', map('a', 1.5)))",
};
const MICROS = {
  timestampFormat: "yyyy-MM-dd'T'HH:mm:ss.SSSSSSXXX",
  timestampNTZFormat: "yyyy-MM-dd'T'HH:mm:ss.SSSSSS",
};

interface Variant {
  readonly format: string;
  readonly options: Record<string, string>;
  /** How Spark stores timestamps in Parquet. */
  readonly timestamps?: string;
  readonly isReadOnly?: boolean;
}

const VARIANTS: Record<string, Variant> = {
  snappy: { format: 'parquet', options: {}, timestamps: 'INT96' },
  gzip: { format: 'parquet', options: { compression: 'gzip' }, timestamps: 'TIMESTAMP_MICROS' },
  plain: { format: 'parquet', options: { compression: 'none', 'parquet.writer.version': 'v2' } },
  zstd: { format: 'parquet', options: { compression: 'zstd', 'parquet.page.row.count.limit': '3' }, isReadOnly: true },
  lz4: { format: 'parquet', options: { compression: 'lz4_raw' }, isReadOnly: true },
  csv: { format: 'csv', options: { ...MICROS, header: 'true', compression: 'gzip' } },
  json: { format: 'json', options: MICROS },
};

const spark = SparkSession.builder.getOrCreate();

function expressionsFor({ format }: Variant): string[] {
  const columns = format === 'csv' ? FLAT : { ...FLAT, ...NESTED };
  return Object.entries(columns).map(([name, sql]) => `${sql} as \`${name}\``);
}

function valuesOf(frame: DataFrame): unknown[] {
  return frame
    .orderBy('id')
    .collect()
    .map((row) => row.asDict(true));
}

function shown(frame: DataFrame): string {
  let text = '';
  const spy = vi.spyOn(host, 'write').mockImplementation((written) => void (text += written));
  frame.orderBy('id').printSchema();
  frame.orderBy('id').show(100, false);
  spy.mockRestore();
  return text;
}

/** Writes Spark's copy, then shows ours and the count of a filter that Spark pushes down to the file's statistics. */
function program(variant: Variant, theirs: string, ours: string): string {
  return `
spark.conf.set("spark.sql.parquet.outputTimestampType", "${variant.timestamps ?? 'INT96'}")
df = spark.range(40).selectExpr(*${JSON.stringify(expressionsFor(variant))})
options = ${JSON.stringify(variant.options)}
df.write.format("${variant.format}").options(**options).partitionBy("part").save(${JSON.stringify(theirs)})
reader = spark.read.format("${variant.format}").options(**options)
back = (reader if "${variant.format}" == "parquet" else reader.schema(df.schema)).load(${JSON.stringify(variant.isReadOnly ? theirs : ours)})
back.printSchema()
back.orderBy("id").show(100, False)
print(back.filter("d > 100 and wide < 0 and s > 'a'").count())
`;
}

test('files pass both ways', () => {
  const folder = scratchFolder();
  const runs = Object.entries(VARIANTS).map(([name, variant]) => {
    const frame = spark.range(40).selectExpr(...expressionsFor(variant));
    const [theirs, ours] = [join(folder, `spark-${name}`), join(folder, name)];
    if (!variant.isReadOnly) frame.write.format(variant.format).options(variant.options).partitionBy('part').save(ours);
    return { name, variant, frame, theirs, ours };
  });
  const { results } = runOnPySpark(
    runs.map(({ variant, theirs, ours }) => program(variant, theirs, ours)),
    ensureSparkPython(),
  );
  runs.forEach(({ name, variant, frame, theirs }, i) => {
    const reader = spark.read.format(variant.format).options(variant.options);
    const back = (variant.format === 'parquet' ? reader : reader.schema(frame.schema)).load(theirs);
    expect(results[i], name).toEqual({ stdout: `${shown(back)}8\n` });
    expect(valuesOf(back), name).toEqual(valuesOf(frame));
  });
}, 300_000);
