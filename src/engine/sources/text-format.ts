import { STRING, type Field } from '../../core/data-type.js';
import { AnalysisException } from '../../core/errors.js';
import { ObjectVector } from '../../core/vector.js';
import type { FileFormat } from './file-format.js';
import { lineWriter, rowByRow } from './line-writer.js';
import { linePieces, wholeText } from './text-stream.js';

function checkOneColumn(fields: readonly Field[]): void {
  if (fields.length === 1) return;
  throw new AnalysisException('_LEGACY_ERROR_TEMP_1290', `A text file holds one column, not ${fields.length}.`);
}

export const textFormat: FileFormat = {
  name: 'Text',
  holds: (type) => type.kind === 'string',
  openReader(request) {
    const fields = request.schema ?? [{ name: 'value', type: STRING, nullable: true }];
    checkOneColumn(fields);
    return {
      fields,
      *read(file, columns) {
        const isWhole = request.options.boolean('wholetext', false);
        for (const lines of isWhole ? [[wholeText(file, request)]] : linePieces(file, request)) {
          yield { length: lines.length, columns: columns.map(() => new ObjectVector(STRING, lines)) };
        }
      },
    };
  },
  openWriter(fields, options) {
    checkOneColumn(fields);
    return lineWriter({ extension: '.txt', lines: rowByRow(([text]) => (text as string | null) ?? '') }, options);
  },
};
