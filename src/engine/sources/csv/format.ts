import { isNested, STRING } from '../../../core/data-type.js';
import { csvRowFormatter } from '../../../formats/csv/writer.js';
import type { FileFormat } from '../file-format.js';
import { lineWriter } from '../line-writer.js';
import { CsvReader } from './reader.js';

export const csvFormat: FileFormat = {
  name: 'CSV',
  allowsRepeatedNames: true,
  holds: (type) => !isNested(type) && type.kind !== 'void' && type.kind !== 'calendar_interval',
  openReader: (request) => new CsvReader(request),
  openWriter(fields, options) {
    options.allowOnly({ decimal: ['.'] });
    const format = csvRowFormatter(fields, options);
    const formatNames = csvRowFormatter(
      fields.map(() => ({ type: STRING })),
      options,
    );
    const header = options.boolean('header', false) ? formatNames(fields.map(({ name }) => name)) : undefined;
    return lineWriter({ extension: '.csv', header, line: (values) => format(values) || undefined }, options);
  },
};
