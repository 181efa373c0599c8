/**
 * What has been learnt about the whole program. The emitter records what it sees here, and runs again until a pass
 * learns nothing, so the types that it relies on and the code that it writes come from the same rules.
 */
import type { FunctionNode } from '../syntax/ast.js';
import { join, PENDING, UNKNOWN, widen, type Type } from './types.js';
import type { Variable } from './variables.js';

/** A variable, or a function standing for its result. */
type Slot = Variable | FunctionNode;

/** After this many passes, an integer whose bounds still grow is widened. */
const EXACT_PASSES = 2;

/** After this many passes, a type that is still not known is taken to be unknown. */
const PATIENT_PASSES = 10;

/** What a file that is imported takes for granted, as it cannot see the files that import it. */
const ASSUMED_OF_IMPORTERS: readonly Fact[] = ['usesNumpy', 'appliesFunctions', 'addsAnyKey'];

/** What a file learns from those that it imports. */
const INHERITED: readonly Fact[] = [...ASSUMED_OF_IMPORTERS, 'passedBlindly', 'classMember', 'staticMember', 'field'];

export class Inference {
  readonly #types = new Map<Slot, Type>();
  readonly #lastChanged = new Map<Slot, number[]>();
  readonly #facts = new Map<string, Set<unknown>>();
  #pass = 0;
  #hasLearnt = false;
  #hasWaited = false;
  #isPatient = true;
  /** Goes up whenever a type that is not known yet is asked for. */
  waits = 0;

  constructor(private readonly isImported = false) {}

  typeOf(slot: Slot): Type {
    const type = this.#types.get(slot) ?? PENDING;
    if (type.kind !== 'pending') return type;
    if (!this.#isPatient) return this.#set(slot, UNKNOWN);
    this.#hasWaited = true;
    this.waits++;
    return type;
  }

  /** Notes that the slot can hold this type, and gives the slot's type. */
  observe(slot: Slot, type: Type): Type {
    const before = this.#types.get(slot) ?? PENDING;
    const after = join(before, type);
    if (after === before) return before;
    const passes = [...new Set([...(this.#lastChanged.get(slot) ?? []), this.#pass])];
    this.#lastChanged.set(slot, passes);
    return this.#set(slot, passes.length > EXACT_PASSES ? widen(after) : after);
  }

  learn(fact: Fact, subject?: unknown): void {
    if (this.#facts.get(fact)?.has(subject)) return;
    this.#facts.set(fact, (this.#facts.get(fact) ?? new Set()).add(subject));
    this.#hasLearnt = true;
  }

  knows(fact: Fact, subject?: unknown): boolean {
    return this.#facts.get(fact)?.has(subject) === true || (this.isImported && ASSUMED_OF_IMPORTERS.includes(fact));
  }

  inherit(imported: Inference): void {
    for (const fact of INHERITED) imported.#facts.get(fact)?.forEach((subject) => this.learn(fact, subject));
  }

  /** Gives the result of the first pass that learns nothing. */
  settle<Result>(pass: () => Result): Result {
    for (; ; this.#pass++) {
      this.#hasLearnt = this.#hasWaited = false;
      const result = pass();
      if (this.#hasLearnt && this.#pass < PATIENT_PASSES) continue;
      if (!this.#hasLearnt && !this.#hasWaited) return result;
      this.#isPatient = false;
    }
  }

  #set(slot: Slot, type: Type): Type {
    this.#types.set(slot, type);
    this.#hasLearnt = true;
    return type;
  }
}

export type Fact =
  /** Of a function: it is used as a value, so not all of its calls can be seen. */
  | 'escapes'
  /** Of a variable: it is read other than to be called, spread or looped over. */
  | 'usedAsValue'
  /** Of a variable: TypeScript would infer too narrow a type for it. */
  | 'needsAnnotation'
  /** Of a keyword, or of `**`: it is passed to a function that is not known. */
  | 'passedBlindly'
  /** Of a name: a class of the program has a method or a class attribute so named. */
  | 'classMember'
  /** Of a name: it is a static or class method, which JavaScript's objects do not inherit. */
  | 'staticMember'
  /** Of a name: the program assigns to an attribute so named of one of its objects. */
  | 'field'
  /** Of the program: it puts an item in a list of another type, which may have other names. */
  | 'mixesLists'
  /** Of a function: some call's arguments can be matched to its parameters only when it runs. */
  | 'boundAtRunTime'
  /** Of the program: any value of unknown type may be a NumPy array. */
  | 'usesNumpy'
  /** Of the program: it may hand a function to pandas-on-Spark, which reads the annotation of its result. */
  | 'appliesFunctions'
  /** Of the program: it may add a key to a dict that a plain object could not hold in order. */
  | 'addsAnyKey';
