/** The synchronous parts of hyparquet, loaded on first use. */
import { host } from '../../core/host.js';

export const libraries = {
  metadata: () => host.load<typeof import('hyparquet/src/metadata.js')>('hyparquet/src/metadata.js'),
  column: () => host.load<typeof import('hyparquet/src/column.js')>('hyparquet/src/column.js'),
  dataPage: () => host.load<typeof import('hyparquet/src/datapage.js')>('hyparquet/src/datapage.js'),
  plain: () => host.load<typeof import('hyparquet/src/plain.js')>('hyparquet/src/plain.js'),
  compressors: () => host.load<typeof import('hyparquet-compressors')>('hyparquet-compressors'),
  pageWriter: () => host.load<typeof import('hyparquet-writer/src/datapage.js')>('hyparquet-writer/src/datapage.js'),
  writer: () => host.load<typeof import('hyparquet-writer')>('hyparquet-writer'),
};
