import { asNullable, type Field } from '../../../core/data-type.js';
import { parseMode } from '../../../formats/malformed.js';
import type { ReadFiles } from '../../../plan/relation.js';
import { optionsUnder } from '../../functions/format-options.js';
import type { Operator } from '../../operators/operator.js';
import { FileScan } from '../../operators/scans/file-scan.js';
import { fileOfLines } from '../../sources/data-file.js';
import { checkDistinctNames, checkTypes } from '../../sources/file-format.js';
import { metadataField } from '../../sources/file-metadata.js';
import { formatNamed } from '../../sources/formats.js';
import { listFiles } from '../../sources/listing.js';
import { Notices } from '../../sources/notices.js';
import { partitionFields } from '../../sources/partitions.js';
import type { Context, Resolvers } from '../names/context.js';

function read(relation: ReadFiles, { settings }: Context): Operator {
  const format = formatNamed(relation.format);
  const options = optionsUnder(relation.options, settings);
  options.allowOnly({ ignoreCorruptFiles: ['false'], locale: ['en-us', 'en', 'us'], singleVariantColumn: [] });
  const files = relation.lines ? [fileOfLines(relation.lines)] : listFiles(relation.paths, options);
  // Nothing stops a file from holding nulls, whatever the schema says.
  const given = relation.schema?.map((field): Field => ({ ...field, type: asNullable(field.type), nullable: true }));
  const partitions = partitionFields(files, given ?? [], settings);
  const schema = given?.filter((field) => !partitions.includes(field));
  checkTypes(format, schema ?? []);
  const request = { files, schema, options, settings, notices: new Notices(settings, parseMode(options)) };
  const reader = format.openReader(request);
  checkDistinctNames(reader.fields, settings);
  const metadata = relation.lines ? undefined : metadataField(relation.format.toLowerCase() === 'parquet');
  return FileScan.of(reader, partitions, request, metadata);
}

export const fileRelations: Resolvers = { read };
