/** IPython's and Databricks' commands, rewritten as Python without moving any line. */

/** A call of this name stands for a command that cannot be ported. The parser turns it into a finding. */
export const UNPORTABLE_CALL = '__not_ported__';

/** Commands that only set up the notebook or its Python, or that ask for help. */
const SKIPPED = [
  /^%(?:matplotlib|load_ext|reload_ext|autoreload|config|pip|conda|env)\b/,
  /^!\s*(?:sudo )?(?:pip3?|conda|apt(?:-get)?|python3? -m pip)\b/,
  // How notebooks on Colab install Spark.
  /^!\s*(?:wget|tar)\b.*\bspark-\d[\w.-]*\.tgz/,
  /^\?|^[\w.]+\?\??\s*$/,
];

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
  const isSkipped = SKIPPED.some((pattern) => pattern.test(command));
  return `${isSkipped ? 'None' : unportable(command)} # ${command.replaceAll('\n', '\n# ')}`;
}

/** Strings, comments, brackets and continued lines, inside which nothing is a command. */
const PYTHON = /("""|''')(?:\\[^]|[^\\])*?\1|(["'])(?:\\[^]|[^\\\n])*?\2|#.*|\\\n[ \t]*[%!]?|[()[\]{}]/;

/** The first character of a command: at the start of a line or of an assigned value, or that of `name?`. */
const COMMAND_START = /(?<command>[%!?](?<=^[ \t]*(?:\w+ *= *)?.)|\w(?<=^[ \t]*.)(?=[\w.]*\?\??[ \t]*$))/;

function withoutLineCommands(source: string): string {
  const token = new RegExp(`${PYTHON.source}|${COMMAND_START.source}`, 'gm');
  let result = '';
  let copied = 0;
  let depth = 0;
  for (let match = token.exec(source); match; match = token.exec(source)) {
    const [text] = match;
    if ('([{'.includes(text)) depth++;
    else if (')]}'.includes(text)) depth--;
    else if (match.groups?.command && depth === 0) {
      const [command] = source.slice(match.index).split(/(?<!\\)\n/, 1);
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
  const python = withoutLineCommands(body);
  // `%%capture` hides output, which makes no difference to a cell that only installs.
  const isHarmless = name === 'capture' && python.split('\n').every((line) => /^(?:None )?(?:#|$)/.test(line));
  if (isHarmless || ['time', 'python', 'pyspark'].includes(name)) return python;
  return `${unportable(heading)} # ${source.trim().replaceAll('\n', '\n# ')}`;
}
