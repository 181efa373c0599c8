import { isDateOrTimestamp, isNested, isNumeric, type DataType } from '../../../core/data-type.js';
import { sameType, sqlTypeName } from '../../../core/type-names.js';
import { mismatch, typesOf } from '../../expressions/mismatch.js';
import { changed, type ComputeNode, type Node } from '../../expressions/node.js';
import { strictNode } from '../../expressions/row-wise.js';
import type { Settings } from '../../expressions/settings.js';
import { isFoldable, rewrite } from '../../expressions/tree.js';
import { Conversion, modeUnder, type CastMode } from './cast-failure.js';
import { canCast, mayGiveNull, neverFails } from './cast-rules.js';
import { casterFor } from './caster.js';
import { castVector } from './kernels.js';
import type { Caster } from './numeric-casts.js';
import { constantTextToTime } from './temporal-casts.js';
import { widestType } from './wider-type.js';

/** `CAST` or `TRY_CAST` as the user wrote it. */
export function explicitCast(child: Node, to: DataType, settings: Settings, lenient = false): Node {
  const { type: from } = child;
  const sql = `${lenient ? 'TRY_CAST' : 'CAST'}(${child.sql} AS ${sqlTypeName(to)})`;
  if (!canCast(from, to, settings.ansi || lenient)) {
    const suggestion = suggestionFor(from, to, modeUnder(settings, lenient));
    throw mismatch(`CAST_${suggestion}_SUGGESTION`, sql, `${sqlTypeName(from)} cannot be cast to ${sqlTypeName(to)}`);
  }
  const node = castNode(child, to, settings, lenient);
  // Spark leaves a cast to a nested type out of generated names.
  return changed(node, { sql: isNested(to) ? child.sql : sql, name: child.name });
}

/** What Spark offers in place of a cast that it refuses: a function, turning ANSI off, or nothing. */
function suggestionFor(from: DataType, to: DataType, mode: CastMode): string {
  const involvesDate = (from.kind === 'date' && isNumeric(to)) || (to.kind === 'date' && isNumeric(from));
  if (involvesDate && mode !== 'legacy') return 'WITH_FUNC';
  return canCast(from, to, mode === 'try') ? 'WITH_CONF' : 'WITHOUT';
}

/** A cast that the analyser adds. It does not show in generated names. */
export function coerce(node: Node, to: DataType, settings: Settings): Node {
  return sameType(node.type, to) ? node : castNode(node, to, settings);
}

/** The node, with the analyser's casts of those `operands` that are text giving null where they would fail. */
export function withLenientText(root: Node, operands: readonly Node[], settings: Settings): Node {
  return rewrite(root, (node) => {
    if (operands.includes(node)) return node;
    const [input] = node.children;
    const castsText = node.variant === 'ansi' && operands.includes(input) && input.type.kind === 'string';
    return castsText ? castNode(input, node.type, settings, true) : undefined;
  });
}

/** Brings nodes to their widest type, or throws `DATATYPE_MISMATCH.<subCondition>` for the expression `sql`. */
export function unify(
  nodes: readonly Node[],
  sql: string,
  settings: Settings,
  subCondition = 'DATA_DIFF_TYPES',
): { type: DataType; nodes: Node[] } {
  const types = nodes.map((node) => node.type);
  const type = widestType(types, settings.ansi);
  if (!type) throw mismatch(subCondition, sql, `${typesOf(nodes)} have no common type`);
  return { type, nodes: nodes.map((node) => coerce(node, type, settings)) };
}

function castNode(child: Node, to: DataType, settings: Settings, lenient = false): Node {
  const { type: from } = child;
  const mode = modeUnder(settings, lenient);
  const conversion = new Conversion(from, to, mode, settings.zone);
  const mayNameTime = from.kind === 'string' && isDateOrTimestamp(to) && isFoldable(child);
  const castBy = (compute: Caster): ComputeNode =>
    strictNode({
      type: to,
      sql: child.sql,
      call: 'cast',
      children: [child],
      nullable: child.nullable || (mode === 'try' ? !neverFails(from, to) : mayGiveNull(from, to)),
      compute,
      kernel: (input) => castVector(input, from, to, settings.zone),
    });
  const node = castBy(casterFor(conversion));
  const withClock: ComputeNode['compute'] = (children, batch) =>
    castBy(constantTextToTime(conversion, batch.query.startTime)).compute(children, batch);
  return changed(node, { variant: mode, compute: mayNameTime ? withClock : node.compute });
}

/** The node beneath any casts. */
export function uncast(node: Node): Node {
  return node.call === 'cast' ? uncast(node.children[0]) : node;
}
