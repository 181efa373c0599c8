/** Hadoop's globs: `*`, `?`, `[a-c]`, `[^a]` and `{a,b}`. */
import { node } from './node-modules.js';

const GLOB_TOKEN = /\\(.)|\[[!^]?[^\]]+\]|./gs;

export function isGlob(path: string): boolean {
  return /[*?[{]/.test(path);
}

function expandBraces(pattern: string): string[] {
  const match = /(?<!\\)\{([^{}]*)\}/.exec(pattern);
  if (!match) return [pattern];
  const [before, after] = [pattern.slice(0, match.index), pattern.slice(match.index + match[0].length)];
  return match[1].split(',').flatMap((choice) => expandBraces(before + choice + after));
}

function tokenSource(token: string, escaped: string | undefined): string {
  if (token === '*') return '.*';
  if (token === '?') return '.';
  if (escaped === undefined && token.length > 1) return token.replace(/^\[!/, '[^');
  return (escaped ?? token).replace(/[^\w\s]/, '\\$&');
}

/** Matches the name of one file or folder. */
export function globMatcher(pattern: string): RegExp {
  const choices = expandBraces(pattern).map((choice) => choice.replace(GLOB_TOKEN, tokenSource));
  return new RegExp(`^(?:${choices.join('|')})$`, 's');
}

function matchesIn(folder: string, part: string): string[] {
  const [fs, path] = [node('fs'), node('path')];
  if (!fs.statSync(folder, { throwIfNoEntry: false })?.isDirectory()) return [];
  const matcher = globMatcher(part);
  const names = isGlob(part) ? fs.readdirSync(folder).filter((name) => matcher.test(name)) : [part];
  return names
    .sort()
    .map((name) => path.join(folder, name))
    .filter(fs.existsSync);
}

/** The paths that exist and match an absolute pattern. */
export function expandGlob(pattern: string): string[] {
  const path = node('path');
  const { root } = path.parse(pattern);
  const found = expandBraces(pattern.slice(root.length)).flatMap((choice) =>
    choice.split(path.sep).reduce((folders, part) => folders.flatMap((folder) => matchesIn(folder, part)), [root]),
  );
  return [...new Set(found)];
}
