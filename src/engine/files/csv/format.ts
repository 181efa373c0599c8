import { isNested } from '../../../core/data-type.js';
import { NotSupportedError } from '../../../core/errors.js';
import type { FileFormat } from '../file-format.js';
import { CsvReader } from './reader.js';

export const csvFormat: FileFormat = {
  name: 'CSV',
  holds: (type) => !isNested(type) && type.kind !== 'void' && type.kind !== 'calendar_interval',
  openReader: (request) => new CsvReader(request),
  openWriter() {
    throw new NotSupportedError('Writing CSV');
  },
};
