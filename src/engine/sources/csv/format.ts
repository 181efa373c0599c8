import { isNested, STRING } from '../../../core/data-type.js';
import { delimiterOf } from '../../../formats/csv/dialect.js';
import { csvCellFormatters, csvRowFormatter } from '../../../formats/csv/writer.js';
import type { FileFormat } from '../file-format.js';
import { lineWriter } from '../line-writer.js';
import { csvLines } from './lines.js';
import { CsvReader } from './reader.js';

export const csvFormat: FileFormat = {
  name: 'CSV',
  allowsRepeatedNames: true,
  holds: (type) => !isNested(type) && type.kind !== 'void' && type.kind !== 'calendar_interval',
  openReader: (request) => new CsvReader(request),
  openWriter(fields, options) {
    options.allowOnly({ decimal: ['.'] });
    const lines = csvLines(csvCellFormatters(fields, options), delimiterOf(options));
    const formatNames = csvRowFormatter(
      fields.map(() => ({ type: STRING })),
      options,
    );
    const header = options.boolean('header', false) ? formatNames(fields.map(({ name }) => name)) : undefined;
    return lineWriter({ extension: '.csv', header, lines }, options);
  },
};
