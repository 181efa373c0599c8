import type { Inference } from '../analysis/inference.js';
import type { Linker, LocalModule } from '../analysis/links.js';
import { PENDING, UNKNOWN, type Type } from '../analysis/types.js';
import type { Names, Variable } from '../analysis/variables.js';
import type { Block, Comment, Expression, FunctionNode, Name, Statement } from '../syntax/ast.js';
import { code, commentLines, isReserved, mayLookWhole, quoted, type Code } from './code.js';

export type Package = 'flintframe' | 'flintframe/python';

export interface EmitOptions {
  /** TypeScript, or the same code without its annotations. */
  readonly typed: boolean;
  /** A script prints no values; a notebook prints each cell's last expression; a console prints every one. */
  readonly echo: 'script' | 'notebook' | 'console';
  /** Whether `display` shows a frame's rows, as on Databricks. */
  readonly displaysRows?: boolean;
  /** The file's absolute path, which is a script's `__file__`. TypeScript asks Node for its own. */
  readonly path?: string;
  /** The `__name__` of a file that is ported to be imported. */
  readonly moduleName?: string;
  /** Finds the user's own files among the imports. */
  readonly linker?: Linker;
}

/** Something that could not be ported. `cell` counts from 0 and `line` from 1. */
export interface Finding {
  readonly cell: number;
  readonly line: number;
  readonly reason: string;
}

export interface Import {
  readonly from: Package;
  readonly name: string;
  readonly local: string;
  readonly isType: boolean;
}

/** How the program uses another of the user's files. */
export interface FileImport {
  /** The file is loaded before the first statement, by a declaration. */
  isDeclared: boolean;
  /** The name of its namespace, where one is in scope. */
  namespace?: string;
  /** Its exports that the declaration names, by their names here. */
  readonly members: Map<string, string>;
}

/** Where in a function the emitter is. */
export interface Frame {
  readonly node?: FunctionNode;
  /** The parameter that is written as `this`. */
  readonly self?: Variable;
  /** Whether JavaScript allows `super` here. */
  readonly isMethod?: boolean;
  /** In the body of a class, the attributes that it has so far. */
  readonly attributes?: ReadonlySet<string>;
  /** Inside a loop. `label` is what `break` must name to skip the loop's `else`. */
  loop?: { readonly label?: string };
  /** The variable that holds the error being handled. */
  caught?: string;
}

/** The two entry points of the emitter, which every part of it calls back. */
export interface Emitters {
  expression(context: Context, node: Expression): Code;
  block(context: Context, body: Block): string;
}

const TYPE_NAMES: Readonly<Partial<Record<Type['kind'], string>>> = {
  bool: 'boolean',
  int: 'number',
  float: 'number',
  str: 'string',
};

const CLASS_NAMES: Readonly<Partial<Record<Type['kind'], string>>> = {
  row: 'Row',
  column: 'Column',
  frame: 'DataFrame',
  session: 'SparkSession',
  schema: 'StructType',
  field: 'StructField',
  grouped: 'GroupedData',
  window: 'WindowSpec',
};

/** The state of one pass of the emitter. */
export class Context {
  readonly imports = new Map<string, Import>();
  readonly files = new Map<LocalModule, FileImport>();
  readonly findings = new Map<string, Finding>();
  /** Declarations of the names that a notebook finds predefined, by name. */
  readonly predefined = new Map<string, string>();
  readonly variableIds: ReadonlySet<string>;
  readonly #taken: Set<string>;
  readonly #shared = new Map<string, string>();
  frame: Frame = {};
  cell = 0;
  line = 1;
  /** The cell's comments that are still to be written. */
  comments: Comment[] = [];
  /** The cell's last statement, whose value a notebook prints. */
  lastStatement: Statement | undefined;
  /** The statements of all cells, but for those inside others. */
  outermost: Block = [];

  constructor(
    readonly options: EmitOptions,
    readonly names: Names,
    readonly inference: Inference,
    private readonly emitters: Emitters,
  ) {
    this.variableIds = new Set(Array.from(names.variables.values(), (variable) => variable.id));
    this.#taken = new Set([...this.variableIds].map((id) => this.identifier(id)));
  }

  /** The expression, with a float left as a bare number. */
  expression(node: Expression): Code {
    return this.guarded(() => this.emitters.expression(this, node));
  }

  /** Code that was built on a type not yet known has no known type either. */
  guarded(emit: () => Code): Code {
    const { waits } = this.inference;
    const result = emit();
    return this.inference.waits === waits || result.type.kind === 'function' ? result : { ...result, type: PENDING };
  }

  /** The expression as a value that carries its own type. */
  value(node: Expression): string {
    return this.marked(this.expression(node));
  }

  marked(value: Code): string {
    if (value.type.kind === 'function') this.inference.learn('escapes', value.type.node);
    return mayLookWhole(value) ? `${this.runtime('float')}(${value.text})` : value.text;
  }

  /** The value as it must be written to be stored where that type is expected. */
  stored(value: Code, slot: Type): string {
    return slot.kind === value.type.kind || slot.kind === 'pending' ? value.text : this.marked(value);
  }

  block(body: Block): string {
    return this.emitters.block(this, body);
  }

  /** Writes the comments up to and including a line. */
  takeComments(line: number): string[] {
    const count = this.comments.findLastIndex((comment) => comment.line <= line) + 1;
    return this.comments.splice(0, count).flatMap((comment) => commentLines(comment.text.replace(/^ /, '')));
  }

  inFrame<Result>(frame: Frame, emit: () => Result): Result {
    const outer = this.frame;
    this.frame = frame;
    const result = emit();
    this.frame = outer;
    return result;
  }

  variable(name: Name): Variable {
    return this.names.variables.get(name) as Variable;
  }

  identifier(id: string): string {
    if (!isReserved(id)) return id;
    let safe = `${id}_`;
    while (this.variableIds.has(safe)) safe += '_';
    return safe;
  }

  /** A name that nothing else in the program has. */
  fresh(stem: string): string {
    let name = stem;
    for (let n = 2; this.#taken.has(name) || isReserved(name); n++) name = `${stem}${n}`;
    this.#taken.add(name);
    return name;
  }

  /** A fresh name that is the same at each use, for a variable that is only needed in its own block. */
  shared(stem: string): string {
    const name = this.#shared.get(stem) ?? this.fresh(stem);
    this.#shared.set(stem, name);
    return name;
  }

  imported(from: Package, name: string, isType = false): string {
    const known = this.imports.get(name);
    const local =
      known?.local ?? this.fresh(this.#taken.has(name) ? `py${name[0].toUpperCase()}${name.slice(1)}` : name);
    this.imports.set(name, { from, name, local, isType: isType && (known?.isType ?? true) });
    return local;
  }

  library(name: string): string {
    return this.imported('flintframe', name);
  }

  runtime(name: string): string {
    return this.imported('flintframe/python', name);
  }

  /** A call of a runtime function. */
  callRuntime(name: string, args: readonly (Code | string)[], type: Type = UNKNOWN): Code {
    const texts = args.map((argument) => (typeof argument === 'string' ? argument : this.marked(argument)));
    return code(`${this.runtime(name)}(${texts.join(', ')})`, type);
  }

  /** `: Type`, or nothing when writing JavaScript. */
  annotation(type: Type): string {
    return this.options.typed ? `: ${this.#typeName(type)}` : '';
  }

  /** Tells TypeScript the type of a `Dynamic` value, so that callbacks on it have typed parameters. */
  asserted(value: Code): Code {
    return this.options.typed ? code(`(${value.text} as ${this.#typeName(value.type)})`, value.type) : value;
  }

  /** Reports what cannot be ported, and stands in for it with a call that throws. */
  notPorted(what: string): Code {
    const finding = { cell: this.cell, line: this.line, reason: `${what} is not supported` };
    this.findings.set(JSON.stringify(finding), finding);
    return this.callRuntime('notPorted', [quoted(what)]);
  }

  #typeName(type: Type): string {
    if (type.kind === 'list') return `${this.#typeName(type.item)}[]`;
    const className = CLASS_NAMES[type.kind];
    if (className) return this.imported('flintframe', className, true);
    return TYPE_NAMES[type.kind] ?? this.imported('flintframe/python', 'Dynamic', true);
  }
}
