/** Gives the nodes of a call the name and the constants by which they are compared. */
import { STRING } from '../../core/data-type.js';
import { literalNode } from '../expressions/literal.js';
import type { Node } from '../expressions/node.js';
import { containing, isFoldable } from '../expressions/tree.js';
import type { CallSite } from './definition.js';

/** Each line holds names that Spark gives to one function. The first stands for them all. */
const SYNONYMS = `% mod; any bool_or some; percentile_approx approx_percentile; aggregate reduce; avg mean; bit_get getbit
  bool_and every; ceil ceiling; char chr; collect_list array_agg; concat ||; current_date curdate; current_timestamp now
  date_add dateadd; date_diff datediff; date_part datepart; day dayofmonth; first first_value; format_string printf
  last last_value; length char_length character_length len; listagg string_agg; lower lcase; coalesce nvl ifnull
  pow power; rlike regexp regexp_like; sha sha1; shiftleft <<; shiftright >>; shiftrightunsigned >>>; sign signum
  stddev std stddev_samp; substring substr; to_char to_varchar; upper ucase; variance var_samp
  xpath_double xpath_number`;

const CANONICAL_NAMES: ReadonlyMap<string, string> = new Map(
  SYNONYMS.split(/\s*[;\n]\s*/).flatMap((line) => line.split(' ').map((name, _, [first]) => [name, first] as const)),
);

const hasUnnamedPart = containing(
  ({ kind, call }) => call === undefined && kind !== 'attribute' && kind !== 'literal' && kind !== 'window',
);

/** A constant that a definition reads while it resolves, as a percentile's, may show in no child. */
function absorbedConstants(
  { args, ignoreNulls, withinGroup }: CallSite,
  { children }: Node,
): (Node | undefined)[] | undefined {
  // Searching a long list for each of its items would take too long, and its items mostly keep their places.
  const isKept = (argument: Node, position: number): boolean => {
    const isIt = (child: Node | undefined): boolean =>
      child === argument || (child?.call === 'cast' && child.children[0] === argument);
    return isIt(children[position]) || children.some(isIt);
  };
  const constants = args.map((argument, position) =>
    isFoldable(argument) && !isKept(argument, position) ? argument : undefined,
  );
  if (ignoreNulls || withinGroup.length > 0) {
    const flags = [ignoreNulls, ...withinGroup.flatMap(({ ascending, nullsFirst }) => [ascending, nullsFirst])];
    constants.push(literalNode(STRING, flags.join()));
  }
  return constants.some(Boolean) ? constants : undefined;
}

/**
 * Names what a function's definition has just made of `site`, and the nodes that it put in between as its parts. It
 * does so in place, since nothing else holds them yet and a copy of each would slow every small query.
 */
export function withCallNames(root: Node, site: CallSite): Node {
  if (!hasUnnamedPart(root)) return root;
  const name = CANONICAL_NAMES.get(site.name) ?? site.name;
  const constants = absorbedConstants(site, root);
  let parts = 0;
  const visit = (node: Node): void => {
    if (!hasUnnamedPart(node) || site.args.includes(node)) return;
    const fresh: { call?: string; constants?: Node['constants'] } = node;
    if (node.call === undefined && node.kind !== 'window') {
      fresh.call = node === root ? name : `${name} part ${parts++}`;
      fresh.constants = constants;
    }
    node.children.forEach(visit);
  };
  visit(root);
  return root;
}
