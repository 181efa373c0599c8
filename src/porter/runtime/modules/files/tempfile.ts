/** Python's `tempfile` module. */
import { withSignature } from '../../calling.js';
import type { Dynamic } from '../../dynamic.js';
import { onDisk, paths, system } from './disk.js';
import { removeTree } from './shutil.js';
import { openText } from './text-file.js';

function temporaryFolder(suffix = '', prefix = 'tmp', parent?: string): string {
  const stem = paths().join(parent ?? system().tmpdir(), prefix);
  return onDisk(stem, (fs) => {
    const folder = fs.mkdtempSync(stem);
    if (suffix) fs.renameSync(folder, folder + suffix);
    return folder + suffix;
  });
}

export const tempfile = {
  gettempdir: (): string => system().tmpdir(),
  mkdtemp: withSignature('mkdtemp(suffix?, prefix?, dir?)', temporaryFolder),
  TemporaryDirectory: withSignature('TemporaryDirectory(suffix?, prefix?, dir?)', (...options: []): Dynamic => {
    const name = temporaryFolder(...options);
    const cleanup = (): void => removeTree(name, true);
    return { name, cleanup, __enter__: () => name, __exit__: cleanup };
  }),
  NamedTemporaryFile: withSignature(
    'NamedTemporaryFile(mode?, *, suffix?, delete?)',
    (mode = 'w', suffix = '', deletes = true): Dynamic => {
      const folder = temporaryFolder();
      const onClose = deletes ? () => removeTree(folder, true) : undefined;
      return openText(paths().join(folder, `file${suffix}`), mode, { onClose });
    },
  ),
};
