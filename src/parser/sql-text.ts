import { AnalysisException } from '../core/errors.js';
import type { TimeZone } from '../core/datetime/time-zone.js';
import type { Expression, WindowDefinition } from '../plan/expression.js';
import type { Relation, SqlQuery } from '../plan/relation.js';
import { Tokens } from './tokens.js';

/** A name that WITH, or the caller, gave to a relation. */
export interface CommonTable {
  readonly relation: Relation;
  isUsed?: boolean;
}

/** `OVER name`. The definition is filled in once the WINDOW clause, which comes later, has been read. */
export interface WindowUse {
  readonly name: string;
  readonly definition: WindowDefinition;
}

/** The tokens of a statement, with the names and parameters that are in force at the current one. */
export class SqlText extends Tokens {
  /** By lower-case name. */
  commonTables: ReadonlyMap<string, CommonTable>;
  /** Those of the SELECT that is being read. */
  windowUses: WindowUse[] | undefined;
  private positionalCount = 0;

  /** `zone` is the one in which timestamp literals are read. */
  constructor(
    private readonly query: Omit<SqlQuery, 'kind'>,
    readonly zone: TimeZone,
  ) {
    super(query.text);
    const views = Object.entries(query.views ?? {});
    this.commonTables = new Map(views.map(([name, relation]) => [name.toLowerCase(), { relation }]));
  }

  /** The value of `:name` or `?`, if one of them comes next. */
  parameter(): Expression | undefined {
    if (this.accept('?')) {
      const position = this.positionalCount++;
      return this.query.positionalArgs?.[position] ?? unbound(`number ${position + 1}`);
    }
    if (!this.seesName(1) || !this.accept(':')) return undefined;
    const name = this.identifier();
    const { namedArgs = {} } = this.query;
    return Object.hasOwn(namedArgs, name) ? namedArgs[name] : unbound(`:${name}`);
  }
}

function unbound(parameter: string): never {
  throw new AnalysisException('UNBOUND_SQL_PARAMETER', `The parameter ${parameter} has no value in args.`);
}
