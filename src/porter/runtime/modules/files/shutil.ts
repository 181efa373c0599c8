/** Python's `shutil` module. */
import { withSignature } from '../../calling.js';
import { onDisk } from './disk.js';

export const removeTree = (path: string, ignoresErrors = false): void =>
  onDisk(path, (fs) => fs.rmSync(path, { recursive: true, force: ignoresErrors }));

export const shutil = { rmtree: withSignature('rmtree(path, ignore_errors?)', removeTree) };
