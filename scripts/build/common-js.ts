/**
 * Rewrites a bundled ES module as CommonJS. The bundler's own CommonJS reads an import off a large object at each use,
 * which V8 cannot inline. Here imports are constants, so chunks must not import each other in a cycle.
 */
import { parseAst } from 'rolldown/parseAst';
import type { ESTree } from 'rolldown/utils';

function nameOf(node: ESTree.ModuleExportName): string {
  return node.type === 'Identifier' ? node.name : JSON.stringify(node.value);
}

function requireFor({ source, specifiers }: ESTree.ImportDeclaration): string {
  const module = `require(${JSON.stringify(source.value)})`;
  const wholes = specifiers.filter((specifier) => specifier.type !== 'ImportSpecifier');
  const names = specifiers.flatMap((specifier) =>
    specifier.type === 'ImportSpecifier' ? `${nameOf(specifier.imported)}: ${specifier.local.name}` : [],
  );
  const bindings = [...wholes.map(({ local }) => local.name), ...(names.length > 0 ? [`{ ${names.join(', ')} }`] : [])];
  return bindings.length === 0 ? `${module};` : bindings.map((binding) => `const ${binding} = ${module};`).join('');
}

function rewritten(statement: ESTree.Statement): string | undefined {
  if (statement.type === 'ImportDeclaration') return requireFor(statement);
  if (!statement.type.startsWith('Export')) return undefined;
  if (statement.type !== 'ExportNamedDeclaration' || statement.declaration || statement.source)
    throw new Error(`The bundler wrote an export in an unknown form: ${statement.type}`);
  const names = statement.specifiers.map(({ exported, local }) => `${nameOf(exported)}: ${nameOf(local)}`);
  return `module.exports = { ${names.join(', ')} };`;
}

/** `import.meta.url` becomes that of the file's folder, so paths resolve as from a file beside that folder. */
export function toCommonJs(code: string): string {
  let result = "'use strict';\n";
  let copied = 0;
  for (const statement of parseAst(code).body) {
    const text = rewritten(statement);
    if (text === undefined) continue;
    result += code.slice(copied, statement.start) + text;
    copied = statement.end;
  }
  return (result + code.slice(copied))
    .replaceAll('import.meta.url', "require('node:url').pathToFileURL(__dirname).href")
    .replace(/\bimport(\("\.\/[^"]+\.cjs"\))/g, 'Promise.resolve().then(() => require$1)');
}
