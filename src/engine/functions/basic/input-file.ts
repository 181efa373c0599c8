/** `input_file_name()`. As in Spark, it is the file whose rows are passing, so it is empty after a sort or a grouping. */
import { STRING } from '../../../core/data-type.js';
import { ConstantVector } from '../../../core/vector.js';
import * as arg from '../arguments.js';
import type { FunctionTable } from '../definition.js';
import type { DataFile } from '../../sources/data-file.js';
import { node } from '../../sources/node-modules.js';

let passing: DataFile | undefined;

/** Marks the time that a consumer spends on one item from the file. */
export function* fromFile<T>(file: DataFile, item: T): Iterable<T> {
  passing = file;
  try {
    yield item;
  } finally {
    passing = undefined;
  }
}

export const inputFileFunctions: FunctionTable = {
  input_file_name(site) {
    arg.checkCount(site, 0);
    const url = (): string => (passing && !passing.lines ? node('url').pathToFileURL(passing.path).href : '');
    return {
      kind: 'compute',
      type: STRING,
      sql: 'input_file_name()',
      nullable: false,
      volatile: true,
      children: [],
      compute: (_, batch) => new ConstantVector(STRING, url(), batch.length),
    };
  },
};
