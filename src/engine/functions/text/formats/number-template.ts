/** The formats of `to_number` and `to_char`, such as `$9,999.99MI`. */
import { decimalType, MAX_DECIMAL_PRECISION, type DecimalType } from '../../../../core/data-type.js';
import { AnalysisException, IllegalArgumentException } from '../../../../core/errors.js';
import { splitDigits, type Exact } from './digits.js';

const TEMPLATE = /^(MI|S)?(\$)?([09,]*)(\.[09]*)?(\$)?(PR|MI|S)?$/;
const TOKENS = /MI|PR|[S$.]|[09,]+|[^]/g;

/** What each token writes for a number that is not negative, and for one that is. */
const SIGNS: Partial<Record<string, readonly string[]>> = { S: ['+', '-'], MI: [' ', '-'], PR: ['  ', '>'] };

function invalidFormat(subCondition: string, format: string, problem: string): AnalysisException {
  return new AnalysisException(`INVALID_FORMAT.${subCondition}`, `The number format '${format}' ${problem}.`);
}

function explainInvalid(format: string, tokens: readonly string[]): AnalysisException | undefined {
  const fail = (subCondition: string, problem: string): AnalysisException =>
    invalidFormat(subCondition, format, problem);
  const plain = tokens.join('');
  if (format === '') return fail('EMPTY', 'is empty');
  if (!/[09]/.test(plain)) return fail('WRONG_NUM_DIGIT', 'has no digit');
  if (/[09,].*\$/.test(plain) && !/\$.*[09,].*\$/.test(plain))
    return fail('CUR_MUST_BEFORE_DIGIT', 'has $ after a digit');
  if (/^[^$]*\..*\$/.test(plain)) return fail('CUR_MUST_BEFORE_DEC', 'has $ after the point');
  if (/(?<![09]),|,(?![09])/.test(plain.split('.')[0]))
    return fail('CONT_THOUSANDS_SEPS', 'needs digits around each comma');
  if (/\..*,/.test(plain)) return fail('THOUSANDS_SEPS_MUST_BEFORE_DEC', 'has a comma after the point');
  const isRepeated = (token: string): boolean => tokens.indexOf(token) !== tokens.lastIndexOf(token);
  if (['.', 'S', 'MI', '$', 'PR'].some(isRepeated)) return fail('WRONG_NUM_TOKEN', 'repeats a sign or the point');
  return TEMPLATE.test(plain) ? undefined : fail('UNEXPECTED_TOKEN', 'has a character out of place');
}

export class NumberTemplate {
  /** The type that holds every number of this format. */
  readonly type: DecimalType;
  private readonly leadingSign: string | undefined;
  private readonly trailingSign: string | undefined;
  private readonly currency: string;
  /** The runs of digits between the commas. One that starts with 0 is always written in full. */
  private readonly groups: readonly string[];
  private readonly hasPoint: boolean;

  constructor(private readonly format: string) {
    const plain = format.toUpperCase().replaceAll('G', ',').replaceAll('D', '.');
    const error = explainInvalid(format, plain.match(TOKENS) ?? []);
    if (error) throw error;
    const [, leadingSign, currency = '', whole, fraction = '', , trailingSign] = TEMPLATE.exec(
      plain,
    ) as RegExpExecArray;
    const scale = Math.max(fraction.length - 1, 0);
    this.leadingSign = leadingSign;
    this.trailingSign = trailingSign;
    this.currency = currency;
    this.groups = whole === '' ? [] : whole.split(',');
    this.hasPoint = fraction !== '';
    this.type = decimalType(this.groups.join('').length + scale, scale);
  }

  /** The unscaled value in `type`. */
  read(text: string): bigint {
    const { type, leadingSign, trailingSign } = this;
    const match = /^(<)?([+-])?(\$?)([\d,]*)(\.\d*)?([+>-])?$/.exec(text.replace(/\s/g, ''));
    const [, opening, before, currency, whole = '', fraction = '', after] = match ?? [];
    const allows = (token: string | undefined, sign: string | undefined): boolean =>
      sign === undefined || { S: '+-', MI: '-', PR: '>' }[token ?? '']?.includes(sign) === true;
    const signsFit =
      allows(leadingSign, before) && allows(trailingSign, after) && (opening === '<') === (after === '>');
    const fractionFits = fraction === '' || (this.hasPoint && fraction.length - 1 <= type.scale);
    if (!signsFit || currency !== this.currency || !fractionFits || !this.fitsGroups(whole) || !/\d/.test(text)) {
      const problem = `'${text}' does not fit the format '${this.format}'.`;
      throw new IllegalArgumentException('INVALID_FORMAT.MISMATCH_INPUT', problem);
    }
    const unscaled = BigInt(whole.replaceAll(',', '') + fraction.slice(1).padEnd(type.scale, '0'));
    return (before === '-') !== (after === '-' || after === '>') ? -unscaled : unscaled;
  }

  /** Digits that do not fit come out as `#`. */
  write(value: Exact): string {
    const isNegative = value.unscaled < 0n;
    const signFor = (token = ''): string => SIGNS[token]?.[Number(isNegative)] ?? '';
    const before = (this.trailingSign === 'PR' && isNegative ? '<' : '') + signFor(this.leadingSign);
    const after = signFor(this.trailingSign);
    const digits = this.digitsOf(value);
    // A sign moves up to the digits, but a currency symbol keeps its place.
    const body = this.currency ? before + this.currency + digits : digits.replace(/^ */, (blanks) => blanks + before);
    return body
      .replace(/ \./, '0.')
      .replace(/\.$/, ' ')
      .replace(/ ?$/, (blank) => after + blank);
  }

  private digitsOf(value: Exact): string {
    const { precision, scale } = this.type;
    const [whole, places] = splitDigits(value, Math.min(value.scale, MAX_DECIMAL_PRECISION), 'down');
    const fraction = places.replace(/0+$/, '');
    const fits = whole.length <= precision - scale && fraction.length <= scale;
    const padded = fits ? whole.padStart(precision - scale) : '#'.repeat(precision - scale);
    let [text, taken] = ['', 0];
    for (const group of this.groups) {
      const digits = padded.slice(taken, (taken += group.length));
      if (text !== '') text += /\d$/.test(text) ? ',' : ' ';
      text += group.startsWith('0') ? digits.replaceAll(' ', '0') : digits;
    }
    return this.hasPoint ? `${text}.${fits ? fraction.padEnd(scale, '0') : '#'.repeat(scale)}` : text;
  }

  private fitsGroups(whole: string): boolean {
    const given = whole === '' ? [] : whole.split(',').reverse();
    const fits = (group: string, at: number): boolean => {
      const length = given[at]?.length ?? 0;
      return group.startsWith('0') ? length === group.length : length <= group.length;
    };
    return given.length <= this.groups.length && this.groups.toReversed().every(fits);
  }
}
