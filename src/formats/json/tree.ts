/** Parsed JSON. Unlike what `JSON.parse` gives, it keeps every digit, repeated keys, and the text of each value. */
export type Json = null | boolean | string | JsonNumber | JsonArray | JsonObject;

export const NAMED_NUMBER = /^(NaN|[+-]?Infinity|[+-]INF)$/;

export class JsonNumber {
  constructor(
    readonly text: string,
    /** Written without a point or an exponent. */
    readonly isInteger: boolean,
  ) {}

  get value(): number {
    return Number(this.text.endsWith('F') ? this.text.replace('INF', 'Infinity') : this.text);
  }
}

export class JsonArray {
  constructor(
    readonly items: readonly Json[],
    readonly text: string,
  ) {}
}

export class JsonObject {
  constructor(
    readonly keys: readonly string[],
    readonly values: readonly Json[],
    readonly text: string,
  ) {}
}
