/** Walks a program in the order in which it runs, and notes every use of a name. */
import {
  boundNames,
  childrenOf,
  type Block,
  type Expression,
  type ExpressionOf,
  type FunctionNode,
  type ImportedName,
  type Name,
  type Statement,
  type StatementOf,
} from '../syntax/ast.js';
import { isMainGuard } from '../syntax/main-guard.js';
import type { Link, Linker } from './links.js';

export interface Scope {
  /** The module, a function or a comprehension. */
  readonly node: FunctionNode | ExpressionOf<'comprehension'> | undefined;
  readonly parent: Scope | undefined;
  readonly assigned: Set<string>;
  readonly globals: Set<string>;
  readonly nonlocals: Set<string>;
  readonly imports: (ImportedName & { readonly order: number })[];
}

/** What will be a JavaScript block. */
export interface Region {
  /** The `order` of the last occurrence inside. */
  end: number;
  readonly isOutermost: boolean;
  /** The outermost loop around it, within its function. */
  loop: Region | undefined;
}

export interface Occurrence {
  readonly name: Name;
  /** A `declare` is an assignment that could be written as a declaration. */
  readonly use: 'read' | 'write' | 'declare' | 'parameter' | 'import' | 'delete';
  readonly order: number;
  readonly cell: number;
  readonly scope: Scope;
  readonly region: Region;
  /** Under `if __name__ == '__main__'`, which an import skips. */
  readonly isGuarded: boolean;
}

function newScope(node: Scope['node'], parent?: Scope): Scope {
  return { node, parent, assigned: new Set(), globals: new Set(), nonlocals: new Set(), imports: [] };
}

class Walker {
  readonly occurrences: Occurrence[] = [];
  readonly links = new Map<ImportedName, Link>();
  cell = 0;
  isGuarded = false;
  scope = newScope(undefined);
  region: Region = { end: Infinity, isOutermost: true, loop: undefined };

  constructor(private readonly linker?: Linker) {}

  visit(node: Expression | Statement): void {
    switch (node.kind) {
      case 'name':
        return this.note(node, 'read');
      case 'assign':
        this.visit(node.value);
        return node.targets.forEach((target) => this.assign(target, 'declare'));
      case 'update':
        this.visitAll([node.target, node.value]);
        return this.assign(node.target, 'write');
      case 'delete':
        return node.targets.forEach((target) => this.assign(target, 'delete'));
      case 'walrus':
        return this.visitWalrus(node);
      case 'annotation':
        return;
      case 'global':
      case 'nonlocal':
        return node.ids.forEach((id) => this.scope[node.kind === 'global' ? 'globals' : 'nonlocals'].add(id));
      case 'import':
        return node.names.forEach((imported) => this.visitImport(imported));
      case 'def':
        this.visitAll(node.decorators);
        this.visitSignature(node);
        this.note(node.name, 'declare');
        return this.visitFunction(node);
      case 'lambda':
        this.visitSignature(node);
        return this.visitFunction(node);
      case 'class':
        return this.visitClass(node);
      case 'comprehension':
        return this.visitComprehension(node);
      case 'if':
      case 'while':
      case 'for':
      case 'try':
      case 'with':
        return this.visitCompound(node);
      default:
        return this.visitAll(childrenOf(node));
    }
  }

  visitAll(nodes: readonly (Expression | Statement)[]): void {
    for (const node of nodes) this.visit(node);
  }

  private note(name: Name, use: Occurrence['use'], scope = this.scope): void {
    if (use !== 'read' && use !== 'import') scope.assigned.add(name.id);
    const { occurrences, cell, region, isGuarded } = this;
    occurrences.push({ name, use, order: occurrences.length, cell, scope, region, isGuarded });
  }

  private assign(target: Expression, use: Occurrence['use']): void {
    if (target.kind === 'name') this.note(target, use);
    else if (target.kind === 'attribute' || target.kind === 'subscript') this.visit(target);
    else for (const part of childrenOf(target)) this.assign(part as Expression, use);
  }

  private inRegion(kind: 'block' | 'loop' | 'function', visit: () => void): void {
    const outer = this.region;
    const isOutermost = kind === 'function';
    const region: Region = { end: Infinity, isOutermost, loop: isOutermost ? undefined : outer.loop };
    if (kind === 'loop') region.loop ??= region;
    this.region = region;
    visit();
    region.end = this.occurrences.length - 1;
    this.region = outer;
  }

  private visitBlock(body: Block, target?: Expression, kind: 'block' | 'loop' = 'block'): void {
    this.inRegion(kind, () => {
      if (target) this.assign(target, 'declare');
      this.visitAll(body);
    });
  }

  private visitCompound(node: StatementOf<'if' | 'while' | 'for' | 'try' | 'with'>): void {
    if (node.kind === 'with') {
      this.visit(node.manager);
      return this.visitBlock(node.body, node.target);
    }
    if (node.kind === 'try') {
      this.visitBlock(node.body);
      for (const { classes, name, body } of node.handlers) {
        if (classes) this.visit(classes);
        this.visitBlock(body, name);
      }
      this.visitBlock(node.otherwise);
      return this.visitBlock(node.cleanup);
    }
    this.visit(node.kind === 'for' ? node.source : node.test);
    this.visitBlock(node.body, node.kind === 'for' ? node.target : undefined, node.kind === 'if' ? 'block' : 'loop');
    this.visitBlock(node.otherwise);
  }

  private visitImport(imported: ImportedName): void {
    const link = this.linker?.(imported);
    if (link) this.links.set(imported, link);
    for (const library of link?.libraries ?? [imported]) {
      this.scope.imports.push({ ...library, order: this.occurrences.length });
      if (library.name) this.note(library.name, 'import');
    }
    for (const { name } of link?.bindings ?? []) this.note(name, 'declare');
  }

  private visitWalrus({ target, value }: ExpressionOf<'walrus'>): void {
    this.visit(value);
    let scope = this.scope;
    while (scope.node?.kind === 'comprehension' && scope.parent) scope = scope.parent;
    this.note(target, 'write', scope);
  }

  private visitSignature({ parameters }: FunctionNode): void {
    this.visitAll(parameters.flatMap(({ annotation, fallback }) => [annotation ?? [], fallback ?? []].flat()));
  }

  private visitFunction(node: FunctionNode): void {
    const outer = this.scope;
    this.scope = newScope(node, outer);
    this.inRegion('function', () => {
      for (const { name } of node.parameters) this.note(name, 'parameter');
      this.visitAll(node.kind === 'def' ? node.body : [node.body]);
    });
    this.scope = outer;
  }

  /** The names in a class's body are its members, not variables. */
  private visitClass(node: StatementOf<'class'>): void {
    this.visitAll([...node.decorators, ...node.bases]);
    this.note(node.name, 'declare');
    for (const member of node.body) {
      if (member.kind === 'assign') this.visit(member.value);
      if (member.kind !== 'def') continue;
      this.visitAll(member.decorators);
      this.visitSignature(member);
      this.visitFunction(member);
    }
  }

  private visitComprehension(node: ExpressionOf<'comprehension'>): void {
    const outer = this.scope;
    this.visit(node.clauses[0].source);
    this.scope = newScope(node, outer);
    for (const clause of node.clauses) {
      if (clause !== node.clauses[0]) this.visit(clause.source);
      for (const name of boundNames(clause.target)) this.note(name, 'parameter');
      this.visitAll(clause.conditions);
    }
    this.visitAll(node.key ? [node.key, node.value] : [node.value]);
    this.scope = outer;
  }
}

export interface Walk {
  readonly occurrences: readonly Occurrence[];
  readonly links: ReadonlyMap<ImportedName, Link>;
  /** The module's own. */
  readonly scope: Scope;
}

export function findOccurrences(cells: readonly Block[], linker?: Linker): Walk {
  const walker = new Walker(linker);
  cells.forEach((body, cell) => {
    walker.cell = cell;
    for (const statement of body) {
      walker.isGuarded = isMainGuard(statement);
      walker.visit(statement);
    }
  });
  return walker;
}
