/** Python's `shutil` module. */
import { withSignature } from '../../calling.js';
import { onDisk, pathText, type PathLike } from './disk.js';
import { osPath } from './os-path.js';

export function removeTree(place: PathLike, ignoresErrors = false): void {
  // Only a folder is removed: listing anything else raises Python's error.
  if (!osPath.isdir(place) && ignoresErrors) return;
  onDisk(place, (fs, path) => {
    fs.readdirSync(path);
    fs.rmSync(path, { recursive: true });
  });
}

function copy(from: PathLike, to: PathLike): string {
  const target = osPath.isdir(to) ? osPath.join(to, osPath.basename(from)) : pathText(to);
  onDisk(from, (fs, path) => fs.copyFileSync(path, target));
  return target;
}

export const shutil = { rmtree: withSignature('rmtree(path, ignore_errors?)', removeTree), copy, copy2: copy };
