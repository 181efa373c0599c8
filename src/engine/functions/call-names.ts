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
  ({ kind, call }) => call === undefined && !['attribute', 'literal', 'window'].includes(kind),
);

/** A constant that a definition reads while it resolves, as a percentile's, may show in no child. */
function absorbedConstants(
  { args, ignoreNulls, withinGroup }: CallSite,
  { children }: Node,
): (Node | undefined)[] | undefined {
  const kept = new Set(children.flatMap((child) => (child.call === 'cast' ? [child, child.children[0]] : [child])));
  const constants = args.map((argument) => (isFoldable(argument) && !kept.has(argument) ? argument : undefined));
  if (ignoreNulls || withinGroup.length > 0) {
    const flags = [ignoreNulls, ...withinGroup.flatMap(({ ascending, nullsFirst }) => [ascending, nullsFirst])];
    constants.push(literalNode(STRING, flags.join()));
  }
  return constants.some(Boolean) ? constants : undefined;
}

/** `root` is what a function's definition made of `site`. The nodes that it put in between are named as its parts. */
export function withCallNames(root: Node, site: CallSite): Node {
  const name = CANONICAL_NAMES.get(site.name) ?? site.name;
  const done = new Map([...site.args, ...site.withinGroup.map((key) => key.node)].map((node) => [node, node]));
  const constants = absorbedConstants(site, root);
  let parts = 0;
  const visit = (node: Node): Node => {
    if (!hasUnnamedPart(node)) return node;
    const known = done.get(node);
    if (known) return known;
    const children = node.children.map(visit);
    const call = node === root ? name : `${name} part ${parts++}`;
    const result: Node =
      node.call !== undefined || node.kind === 'window'
        ? { ...node, children }
        : { ...node, children, call, constants };
    done.set(node, result);
    return result;
  };
  return visit(root);
}
