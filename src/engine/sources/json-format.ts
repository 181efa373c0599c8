import { structType, type Field } from '../../core/data-type.js';
import type { Datum } from '../../core/datum.js';
import { vectorOf } from '../../core/vector-builder.js';
import { JsonInference } from '../../formats/json/infer.js';
import { locateFault } from '../../formats/json/parser.js';
import { jsonRowsParser } from '../../formats/json/records.js';
import { jsonFormatter } from '../../formats/json/writer.js';
import { corruptColumn, malformedRecord, parseMode } from '../../formats/malformed.js';
import { readingFile, type DataFile } from './data-file.js';
import {
  checkNotOnlyCorruptColumn,
  requireFiles,
  type FileFormat,
  type FileReader,
  type ReadRequest,
  type Rows,
} from './file-format.js';
import { lineWriter, rowByRow } from './line-writer.js';
import { linePieces, wholeText } from './text-stream.js';

/** The text of each record, some at a time. */
function recordPieces(file: DataFile, request: ReadRequest): Iterable<readonly string[]> {
  if (file.lines) return [file.lines];
  return request.options.boolean('multiLine', false) ? wholeFile(file, request) : linePieces(file, request);
}

function* wholeFile(file: DataFile, request: ReadRequest): Iterable<string[]> {
  yield [wholeText(file, request)];
}

/** Says why the first record of a file is not JSON, if the cause is likely to spoil the whole file. */
function explainFault(file: DataFile, text: string, { options, notices }: ReadRequest): void {
  const fault = notices.detects(file) ? locateFault(text, options) : undefined;
  if (!fault) return;
  if (options.boolean('multiLine', false)) {
    notices.tell(file, `it stops being JSON on line ${fault.line}, at ${JSON.stringify(fault.excerpt)}`);
  } else if (fault.excerpt === '') {
    notices.tell(file, 'its first value does not end on its line. Spark reads such a file only with multiLine=true');
  }
}

function inferFields(request: ReadRequest): readonly Field[] {
  requireFiles(request, 'JSON');
  request.options.refuseSampling();
  const inference = new JsonInference(request.options);
  for (const file of request.files) {
    let isFirst = true;
    for (const records of readingFile(file, recordPieces(file, request))) {
      for (const text of records) {
        if (!inference.addRecord(text) && isFirst) explainFault(file, text, request);
        isFirst = false;
      }
    }
  }
  return inference.fields();
}

function openReader(request: ReadRequest): FileReader {
  const { options, schema } = request;
  const fields = schema ?? inferFields(request);
  const corrupt = corruptColumn(fields, options);
  const mode = parseMode(options);

  function* read(file: DataFile, columns: readonly number[], maxRows: number): Iterable<Rows> {
    if (!file.lines) checkNotOnlyCorruptColumn(columns, corrupt);
    const wanted = columns.map((position) => fields[position]);
    const parse = jsonRowsParser(wanted, options, file.lines ? 'compact' : 'verbatim');
    for (const records of recordPieces(file, request)) {
      const values = wanted.map((): Datum[] => []);
      let [length, malformed] = [0, 0];
      for (const text of records) {
        if (length >= maxRows) break;
        const { value: rows, isMalformed } = parse(text);
        if (isMalformed && mode === 'FAILFAST') throw malformedRecord(text);
        if (isMalformed) malformed += rows.length;
        if (isMalformed && mode === 'DROPMALFORMED') continue;
        for (const row of rows) for (let column = 0; column < row.length; column++) values[column].push(row[column]);
        length += rows.length;
      }
      maxRows -= length;
      yield { length, columns: wanted.map(({ type }, column) => vectorOf(type, values[column])), malformed };
    }
  }
  return { fields, read };
}

export const jsonFormat: FileFormat = {
  name: 'JSON',
  holds: (type) => type.kind !== 'calendar_interval',
  openReader,
  openWriter: (fields, options) =>
    lineWriter({ extension: '.json', lines: rowByRow(jsonFormatter(structType(fields), options)) }, options),
};
