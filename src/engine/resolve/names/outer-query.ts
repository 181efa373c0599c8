import { AnalysisException } from '../../../core/errors.js';
import type { ColumnReference } from '../../../plan/expression.js';
import { identityOf } from '../../expressions/identity.js';
import type { Node } from '../../expressions/node.js';
import { Correlation } from '../../expressions/outer-reference.js';

/** A frame with an `outer()` column has no meaning until it is a subquery. */
export class MissingOuterQuery extends AnalysisException {
  constructor({ path }: ColumnReference) {
    super(
      'UNRESOLVED_COLUMN.WITH_SUGGESTION',
      `\`${path.join('.')}\` is an outer column, but this frame is no subquery.`,
    );
  }
}

/** The query around a subquery, as the subquery's names see it. */
export class OuterQuery {
  readonly correlation = new Correlation();
  /** The outer columns that the subquery has read so far. */
  readonly sources: Node[] = [];
  /** The same, once for each time that it is named, as the subquery's generated name lists them. */
  readonly mentions: Node[] = [];

  constructor(private readonly findColumn: (column: ColumnReference) => Node | undefined) {}

  reference(column: ColumnReference): Node | undefined {
    const source = this.findColumn(column);
    if (!source) return undefined;
    this.mentions.push(source);
    const known = this.sources.findIndex((other) => identityOf(other) === identityOf(source));
    const position = known >= 0 ? known : this.sources.push(source) - 1;
    return this.correlation.reference(source, position, `outer(${column.path.join('.')})`);
  }
}
