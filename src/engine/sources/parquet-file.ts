import { ParquetFile } from '../../formats/parquet/reader.js';
import { node } from './node-modules.js';

function readRange(path: string, start: number, length: number): Uint8Array {
  const fs = node('fs');
  const bytes = new Uint8Array(length);
  const descriptor = fs.openSync(path, 'r');
  try {
    if (fs.readSync(descriptor, bytes, 0, length, start) < length) throw new Error('it is cut short.');
    return bytes;
  } finally {
    fs.closeSync(descriptor);
  }
}

export function openParquet(path: string): ParquetFile {
  return new ParquetFile(node('fs').statSync(path).size, (start, length) => readRange(path, start, length));
}
