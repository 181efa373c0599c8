/** IPython's and Databricks' commands, rewritten as Python without moving any line. */

/** A call of this name stands for a command that cannot be ported. The parser turns it into a finding. */
export const UNPORTABLE_CALL = '__not_ported__';

/** Commands that only set up the notebook or its Python. */
const SETUP =
  /^(?:%(?:matplotlib|load_ext|reload_ext|autoreload|config|pip|conda|env)\b|!\s*(?:pip3?|conda|apt(?:-get)?|python3? -m pip)\b)/;

function unportable(command: string): string {
  return `${UNPORTABLE_CALL}(${JSON.stringify(`The command ${command.trim().split(/\s/)[0]}`)})`;
}

function sqlStatements(text: string): string[] {
  const pieces = text.match(/(?:'(?:\\[^]|[^'\\])*'|"(?:\\[^]|[^"\\])*"|`[^`]*`|--.*|\/\*[^]*?\*\/|[^;])+/g) ?? [];
  return pieces.filter((piece) => piece.replace(/--.*|\/\*[^]*?\*\//g, '').trim() !== '');
}

/** Runs each statement, and shows the result of the last if it is a query. */
function sqlCell(text: string): string {
  const statements = sqlStatements(text);
  const calls = statements.map((statement) => `spark.sql("""${statement.replace(/[\\"]/g, '\\$&')}""")`);
  const last = statements.at(-1)?.replace(/--.*|\/\*[^]*?\*\//g, '') ?? '';
  const isCommand = /^\s*(?:create|drop|insert|use|alter|cache|uncache|refresh|truncate)\b/i.test(last);
  return calls.length === 0 ? '' : `${calls.join('; ')}${isCommand ? ';' : '.show()'}`;
}

function lineCommand(command: string): string {
  const timed = /^%time\s+(.*)/.exec(command);
  if (timed) return timed[1];
  if (command.startsWith('%sql ')) return sqlCell(command.slice('%sql '.length));
  return `${SETUP.test(command) ? 'pass' : unportable(command)} # ${command}`;
}

/** Strings, comments, brackets, continued lines, and what looks like a command at the start of a line. */
const TOKEN =
  /("""|''')(?:\\[^]|[^\\])*?\1|(["'])(?:\\[^]|[^\\\n])*?\2|#.*|\\\n[ \t]*[%!]?|[()[\]{}]|(?<=^[ \t]*)[%!]/gm;

function withoutLineCommands(source: string): string {
  const token = new RegExp(TOKEN);
  let result = '';
  let copied = 0;
  let depth = 0;
  for (let match = token.exec(source); match; match = token.exec(source)) {
    const [text] = match;
    if ('([{'.includes(text)) depth++;
    else if (')]}'.includes(text)) depth--;
    else if ('%!'.includes(text) && depth === 0) {
      const [command] = source.slice(match.index).split('\n', 1);
      result += source.slice(copied, match.index) + lineCommand(command);
      token.lastIndex = copied = match.index + command.length;
    }
  }
  return result + source.slice(copied);
}

export function withoutMagics(source: string): string {
  // IPython takes a cell of one line for a command even without its percent sign.
  if (/^\s*pip install .*\s*$/.test(source)) return withoutLineCommands(source.replace('pip', '%pip'));
  const heading = /^\s*(?:%%\w+.*|%(?:sql|python|pyspark|scala|r|sh|fs|run)\b)/.exec(source)?.[0];
  if (heading === undefined) return withoutLineCommands(source);
  const body = source.slice(heading.length);
  const name = /\w+/.exec(heading)?.[0] ?? '';
  if (name === 'sql' || name === 'sparksql') return sqlCell(body);
  if (['time', 'python', 'pyspark'].includes(name)) return withoutLineCommands(body);
  return `${unportable(heading)} # ${source.trim().replaceAll('\n', '\n# ')}`;
}
