/** Python's `glob` module. */
import { withSignature } from '../../calling.js';
import { osPath } from './os-path.js';
import { os } from './os.js';

interface Reach {
  /** Whether `**` stands for folders at any depth. */
  readonly isRecursive: boolean;
  /** Whether a wildcard takes a name that starts with a dot. */
  readonly takesHidden: boolean;
}

function namePattern(part: string): RegExp {
  const source = part.replace(/\[!?\]?[^\]]*\]|\W/gu, (piece) => {
    if (piece === '*' || piece === '?') return piece === '*' ? '.*' : '.';
    if (piece.length > 2)
      return `[${piece
        .slice(1, -1)
        .replace(/[\\\]^]/g, '\\$&')
        .replace(/^!/, '^')}]`;
    return piece.replace(/[$()+.[\\\]^{|}]/g, '\\$&');
  });
  return new RegExp(`^${source}$`, 'su');
}

/** The paths below `folder` that fit the parts of a pattern. */
export function matchingPaths(folder: string, [part, ...rest]: readonly string[], reach: Reach): string[] {
  if (part === undefined) return osPath.exists(folder) ? [folder] : [];
  if (!/[*?[]/.test(part)) return matchingPaths(osPath.join(folder, part), rest, reach);
  if (!osPath.isdir(folder || '.')) return [];
  const pattern = namePattern(part);
  const paths = os
    .listdir(folder || '.')
    .filter((name) => pattern.test(name) && (reach.takesHidden || part.startsWith('.') || !name.startsWith('.')))
    .map((name) => osPath.join(folder, name));
  if (part !== '**' || !reach.isRecursive) return paths.flatMap((path) => matchingPaths(path, rest, reach));
  const deeper = (path: string): string[] => {
    if (osPath.isdir(path)) return matchingPaths(path, [part, ...rest], reach);
    return rest.length === 0 ? [path] : [];
  };
  return [...matchingPaths(folder, rest, reach), ...paths.flatMap(deeper)];
}

export const glob = {
  glob: withSignature('glob(pathname, *, recursive?)', (pattern: string, isRecursive = false): string[] =>
    matchingPaths(pattern.startsWith('/') ? '/' : '', pattern.split('/'), { isRecursive, takesHidden: false }),
  ),
};
