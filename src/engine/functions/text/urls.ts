/** URLs as `java.net.URI` reads them: by RFC 2396, with nothing normalised. WHATWG's `URL` would change them. */
import { STRING } from '../../../core/data-type.js';
import { decodeUtf8 } from '../../../core/datum-text.js';
import { IllegalArgumentException } from '../../../core/errors.js';
import * as arg from '../arguments.js';
import { scalar, scalarNode, type FunctionDefinition, type FunctionTable } from '../definition.js';
import { orNull } from '../try-form.js';
import { cachedCompiler } from '../../../core/compile-cache.js';
import { JavaPattern } from './regex/java-pattern.js';

const COMPONENTS = /^(?:([^:/?#]*):)?(?:\/\/([^/?#]*))?([^?#]*)(?:\?([^#]*))?(?:#([^#]*))?$/;
const ILLEGAL = /[^!-~\xa1-\uffff]|[\s"<>\\^`{|}]|%(?![\da-f]{2})/i;
const SERVER = /^(?:([^@[\]]*)@)?(\[[\da-f.]*:[\da-f:.]*(?:%\w+)?\]|[a-z\d.-]+)(?::\d{0,9})?$/i;
const LABEL = /^[a-z\d](?:[a-z\d-]*[a-z\d])?$/i;

type UrlParts = Partial<Record<string, string>>;

function isHost(host: string): boolean {
  const octets = host.split('.');
  if (host.startsWith('[')) return true;
  if (octets.length === 4 && octets.every((octet) => /^\d+$/.test(octet) && Number(octet) < 256)) return true;
  const labels = host.replace(/\.$/, '').split('.');
  return (
    labels.every((label) => LABEL.test(label)) && (labels.length === 1 || /^[a-z]/i.test(labels[labels.length - 1]))
  );
}

function splitUrl(url: string): UrlParts | undefined {
  const match = ILLEGAL.test(url) ? null : COMPONENTS.exec(url);
  if (!match) return undefined;
  const [, scheme, authority, , query, fragment] = match as (string | undefined)[];
  const path = match[3];
  if (scheme !== undefined && !/^[a-z][a-z\d+.-]*$/i.test(scheme)) return undefined;
  const isOpaque = scheme !== undefined && authority === undefined && !path.startsWith('/');
  if (isOpaque) return path === '' && query === undefined ? undefined : { PROTOCOL: scheme, REF: fragment };
  const server = SERVER.exec(authority ?? '');
  const hasHost = server !== null && isHost(server[2]);
  if (/[[\]]/.test(hasHost ? path : path + authority) || (url.endsWith('//') && authority === '' && path === ''))
    return undefined;
  return {
    PROTOCOL: scheme,
    AUTHORITY: authority || undefined,
    ...(hasHost && { USERINFO: server[1], HOST: server[2] }),
    PATH: path,
    QUERY: query,
    FILE: query === undefined ? path : `${path}?${query}`,
    REF: fragment,
  };
}

/** Spark reads the key as a regular expression. */
const parameterPattern = cachedCompiler((key) => new JavaPattern(`(&|^)${key}=([^&]*)`, 'parse_url'));

function urlPart(url: string, part: string, key?: string): string | null {
  if (key !== undefined && part !== 'QUERY') return null;
  const parts = splitUrl(url);
  if (!parts) {
    throw new IllegalArgumentException('INVALID_URL', `'${url}' is not a valid URL. try_parse_url gives NULL instead.`);
  }
  if (key === undefined) return (Object.hasOwn(parts, part) ? parts[part] : null) ?? null;
  if (parts.QUERY === undefined) return null;
  const pattern = parameterPattern(key);
  const match = pattern.find(parts.QUERY);
  return match && pattern.group(match, 2);
}

function parseUrl(isLenient: boolean): FunctionDefinition {
  return (site) => {
    const compute = isLenient || !site.settings.ansi ? orNull(urlPart) : urlPart;
    return scalarNode(site, [arg.exactString, arg.exactString, arg.omittable(arg.exactString)], STRING, compute, {
      nullable: true,
    });
  };
}

function encodeForm(text: string): string {
  const escape = (character: string): string => `%${character.charCodeAt(0).toString(16).toUpperCase()}`;
  const escaped = encodeURIComponent(text.replace(/[\ud800-\udfff]/gu, '?'));
  return escaped.replace(/[!'()~]/g, escape).replaceAll('%20', '+');
}

function decodeForm(text: string): string {
  if (/%(?![\da-f]{2})/i.test(text)) {
    throw new IllegalArgumentException('CANNOT_DECODE_URL', `'${text}' has a % without two hex digits after it.`);
  }
  const decodeRun = (run: string): string =>
    decodeUtf8(Uint8Array.from(run.slice(1).split('%'), (pair) => parseInt(pair, 16)));
  return text.replaceAll('+', ' ').replace(/(?:%..)+/g, decodeRun);
}

export const urlFunctions: FunctionTable = {
  parse_url: parseUrl(false),
  try_parse_url: parseUrl(true),
  url_encode: scalar([arg.string], STRING, encodeForm, { nullable: true }),
  url_decode: scalar([arg.string], STRING, decodeForm, { nullable: true }),
  try_url_decode: scalar([arg.string], STRING, orNull(decodeForm), { nullable: true }),
};
