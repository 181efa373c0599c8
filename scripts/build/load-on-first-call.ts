/**
 * Parsing code is most of what an import costs, and a program runs little of the library. This plugin gives start-up
 * code stand-ins for the functions and methods of every other module. The first call of one `require`s the real module.
 */
import { resolve } from 'node:path';
import type { Plugin } from 'rolldown';
import { sourcePath, type Forwardable, type Member } from './module-outline.js';
import type { StartUpSet } from './start-up-set.js';

const PREFIX = '\0stand-in:';
const RUNTIME = resolve('scripts/build/stand-ins.ts');

function standIn(name: string, shape: Forwardable): string {
  if (shape.kind === 'function') return `standInFunction(load, '${name}')`;
  if (shape.kind === 'table') return `standInTable(load, '${name}', [${shape.keys.join()}])`;
  const keys = (kind: Member['kind']): string =>
    `[${shape.members.flatMap((member) => (member.kind === kind ? member.key : [])).join()}]`;
  return `standInGroup(load, '${name}', ${keys('method')}, ${keys('get')})`;
}

export function loadOnFirstCall({ eager, standIns }: StartUpSet): Plugin {
  return {
    name: 'load-on-first-call',
    resolveId(specifier, importer) {
      if (!importer || !eager.has(importer) || !specifier.startsWith('.')) return null;
      const path = sourcePath(specifier, importer);
      return standIns.has(path) ? `${PREFIX}${path}.js` : null;
    },
    load(id) {
      if (!id.startsWith(PREFIX)) return null;
      const path = id.slice(PREFIX.length, -'.js'.length);
      return [
        `import { loader, standInFunction, standInGroup, standInTable } from ${JSON.stringify(RUNTIME)};`,
        // The bundler splits only at `import()`. `toCommonJs` turns this one into a `require`.
        `const load = loader(() => __importNow(import(${JSON.stringify(path)})));`,
        ...Array.from(standIns.get(path) ?? [], ([name, shape]) => `export const ${name} = ${standIn(name, shape)};`),
      ].join('\n');
    },
  };
}

export function isStandIn(id: string): boolean {
  return id === RUNTIME || id.startsWith(PREFIX);
}
