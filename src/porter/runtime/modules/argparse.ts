/** Python's `argparse`, for plain options and positional arguments. It writes no help. */
import { NotSupportedError } from '../../../core/errors.js';
import { REPR } from '../../../core/python-repr.js';
import { tuple } from '../../../core/value.js';
import { readsKeywords, splitArguments } from '../calling.js';
import { refuseOtherMembers, type Callback, type Dynamic } from '../dynamic.js';
import { caught } from '../exceptions.js';
import { list } from '../protocols/iteration.js';
import { PythonObject } from '../protocols/objects.js';
import { contains } from '../protocols/subscripts.js';
import { repr } from '../text/printing.js';
import { exit, sys } from './sys.js';

interface Settings {
  readonly action?: string;
  readonly nargs?: number | '?' | '*' | '+';
  readonly type?: Callback;
  readonly default?: unknown;
  readonly choices?: unknown;
  readonly required?: boolean;
}

interface Argument extends Settings {
  readonly names: readonly string[];
  readonly dest: string;
  readonly isOption: boolean;
}

const SETTINGS = ['action', 'nargs', 'type', 'default', 'choices', 'required', 'dest', 'help', 'metavar'];
const ACTIONS = ['store', 'store_true', 'store_false', 'append'];

class Namespace extends PythonObject {
  [REPR](): string {
    return `Namespace(${Object.entries(this)
      .map(([name, value]) => `${name}=${repr(value)}`)
      .join(', ')})`;
  }
}

function fail(problem: string): never {
  sys.stderr.write(`error: ${problem}\n`);
  return exit(2);
}

const isFlag = (word: string): boolean => /^-(?![\d.]+$)\S+$/.test(word);
const isSwitch = ({ action }: Argument): boolean => action === 'store_true' || action === 'store_false';

function converted({ names, type, choices }: Argument, word: string): unknown {
  let value: unknown = word;
  try {
    if (type) value = type(word);
  } catch (thrown) {
    caught(thrown);
    fail(`argument ${names.join('/')}: invalid value: ${repr(word)}`);
  }
  return !choices || contains(choices, value)
    ? value
    : fail(`argument ${names.join('/')}: invalid choice: ${repr(value)}`);
}

function defaultOf(argument: Argument): unknown {
  const { action, default: given } = argument;
  if (given === undefined) return isSwitch(argument) ? action === 'store_false' : null;
  return typeof given === 'string' ? converted(argument, given) : given;
}

function countRange({ nargs = 1 }: Argument): [fewest: number, most: number] {
  if (typeof nargs === 'number') return [nargs, nargs];
  return [nargs === '+' ? 1 : 0, nargs === '?' ? 1 : Infinity];
}

/** Takes the argument's words off the front of the list, of which it may have as many as `available`. */
function take(argument: Argument, words: string[], available: number): unknown {
  const [fewest, most] = countRange(argument);
  if (available < fewest) fail(`argument ${argument.names.join('/')}: expected a value`);
  const values = words.splice(0, Math.min(available, most)).map((word) => converted(argument, word));
  return argument.nargs === undefined || argument.nargs === '?' ? (values[0] ?? null) : values;
}

class ArgumentParser {
  readonly #arguments: Argument[] = [];

  add_argument(...args: unknown[]): void {
    const [names, settings] = splitArguments(args);
    const unknown = Object.keys(settings).find((name) => !SETTINGS.includes(name));
    if (unknown) throw new NotSupportedError(`add_argument's ${unknown}`);
    if (!ACTIONS.includes(settings.action ?? 'store'))
      throw new NotSupportedError(`The action ${repr(settings.action)}`);
    const name: string = names.find((flag) => flag.startsWith('--')) ?? names[0];
    const isOption = name.startsWith('-');
    const dest = isOption ? name.replace(/^-+/, '').replaceAll('-', '_') : name;
    this.#arguments.push({ names, isOption, dest, ...settings });
  }

  parse_args(...args: unknown[]): Dynamic {
    const [namespace, unused] = this.parse_known_args(...args);
    return unused.length > 0 ? fail(`unrecognized arguments: ${unused.join(' ')}`) : namespace;
  }

  parse_known_args(...args: unknown[]): [Dynamic, string[]] {
    const [[given], named] = splitArguments(args);
    const words: string[] = list(given ?? named.args ?? sys.argv.slice(1));
    const values = new Map<Argument, unknown>();
    const rest = this.#readOptions(words, values);
    const plain = rest.filter((word) => !isFlag(word));
    this.#readPositionals(plain, values);
    const missing = this.#arguments.find((argument) => argument.required && !values.has(argument));
    if (missing) fail(`the following arguments are required: ${missing.names.join('/')}`);
    const namespace = new Namespace();
    for (const argument of this.#arguments) {
      if (values.has(argument)) namespace[argument.dest] = values.get(argument);
      else if (!(argument.dest in namespace)) namespace[argument.dest] = defaultOf(argument);
    }
    return tuple(namespace, [...rest.filter(isFlag), ...plain]);
  }

  error(problem: string): never {
    return fail(problem);
  }

  /** An option may be cut short, as long as only one starts that way. */
  #option(flag: string): Argument | undefined {
    if (flag === '-h' || flag === '--help') throw new NotSupportedError("argparse's help");
    const exact = this.#arguments.find(({ names }) => names.includes(flag));
    const longer = this.#arguments.filter(({ names }) => names.some((name) => name.startsWith(flag)));
    return exact ?? (longer.length === 1 ? longer[0] : undefined);
  }

  /** Gives the words that belong to no option. */
  #readOptions(words: string[], values: Map<Argument, unknown>): string[] {
    const rest: string[] = [];
    for (let word = words.shift(); word !== undefined; word = words.shift()) {
      const [, flag, attached] = /^(--[^=]+)=(.*)$/s.exec(word) ?? [word, word];
      const option = isFlag(flag) && this.#option(flag);
      if (!option) {
        rest.push(word);
      } else if (isSwitch(option)) {
        values.set(option, option.action === 'store_true');
      } else {
        const available = [...words, '--'].findIndex(isFlag);
        const value = attached === undefined ? take(option, words, available) : take(option, [attached], 1);
        values.set(
          option,
          option.action === 'append' ? [...list(values.get(option) ?? option.default ?? []), value] : value,
        );
      }
    }
    return rest;
  }

  #readPositionals(words: string[], values: Map<Argument, unknown>): void {
    const positionals = this.#arguments.filter(({ isOption }) => !isOption);
    positionals.forEach((argument, position) => {
      const reserved = positionals.slice(position + 1).reduce((count, later) => count + countRange(later)[0], 0);
      const available = Math.max(0, words.length - reserved);
      const hasDefault = argument.nargs === '?' || (argument.nargs === '*' && argument.default !== undefined);
      if (available > 0 || !hasDefault) values.set(argument, take(argument, words, available));
    });
  }
}

refuseOtherMembers(ArgumentParser, 'argparse.ArgumentParser');

export const argparse = { ArgumentParser: readsKeywords((..._args: unknown[]): Dynamic => new ArgumentParser()) };
