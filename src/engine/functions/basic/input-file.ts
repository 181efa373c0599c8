/** `input_file_name()`. As in Spark, it is the file whose rows are passing, so it is empty after a sort or a grouping. */
import { STRING } from '../../../core/data-type.js';
import { host } from '../../../core/host.js';
import { ConstantVector } from '../../../core/vector.js';
import * as arg from '../arguments.js';
import type { FunctionTable } from '../definition.js';

export const inputFileFunctions: FunctionTable = {
  input_file_name(site) {
    arg.checkCount(site, 0);
    const url = (path: string | undefined): string =>
      path === undefined ? '' : host.load<typeof import('node:url')>('node:url').pathToFileURL(path).href;
    return {
      kind: 'compute',
      type: STRING,
      sql: 'input_file_name()',
      nullable: false,
      volatile: true,
      children: [],
      compute: (_, batch) => new ConstantVector(STRING, url(batch.query.currentFile), batch.length),
    };
  },
};
