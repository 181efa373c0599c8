/** Between text and bytes, and into and out of URLs. */
import { col, sqlFunction, unary } from '../define.js';
import { columnParameter, ofColumns, optionalColumn, valueParameter } from '../parameters.js';

const urlParameters = [columnParameter('url'), columnParameter('partToExtract'), optionalColumn('key')] as const;

/** A string's bytes in UTF-8, UTF-16, UTF-16BE, UTF-16LE, UTF-32, ISO-8859-1 or US-ASCII. */
export const encode = sqlFunction('encode', col, valueParameter('charset'));
/** Undoes `encode`. */
export const decode = sqlFunction('decode', col, valueParameter('charset'));
/** A long, a string or bytes in hex digits. */
export const hex = unary('hex');
/** The bytes that hex digits stand for, or null. */
export const unhex = unary('unhex');
/** Bytes as Base64 text, in lines of 76 characters. */
export const base64 = unary('base64');
/** Undoes `base64`. */
export const unbase64 = unary('unbase64');
/** Bytes as Base32 text. */
export const to_base32 = unary('to_base32');
/** Undoes `to_base32`. */
export const from_base32 = unary('from_base32');
/** Reads text as `'hex'` (the default), `'base64'` or `'utf-8'`. */
export const to_binary = sqlFunction('to_binary', col, optionalColumn('format'));
/** `to_binary`, with null where that fails. */
export const try_to_binary = sqlFunction('try_to_binary', col, optionalColumn('format'));

/** Whether the bytes are well-formed UTF-8. */
export const is_valid_utf8 = ofColumns('is_valid_utf8', 'str');
/** The string, with U+FFFD for each malformed sequence. */
export const make_valid_utf8 = ofColumns('make_valid_utf8', 'str');
/** The string, or an error if it is not well-formed UTF-8. */
export const validate_utf8 = ofColumns('validate_utf8', 'str');
/** The string, or null if it is not well-formed UTF-8. */
export const try_validate_utf8 = ofColumns('try_validate_utf8', 'str');

/** Escapes text as an HTML form does. */
export const url_encode = ofColumns('url_encode', 'str');
/** Undoes `url_encode`. */
export const url_decode = ofColumns('url_decode', 'str');
/** `url_decode`, with null for a malformed escape. */
export const try_url_decode = ofColumns('try_url_decode', 'str');
/** A URL's HOST, PATH, QUERY, REF, PROTOCOL, FILE, AUTHORITY or USERINFO. `key` picks one query parameter. */
export const parse_url = sqlFunction('parse_url', ...urlParameters);
/** `parse_url`, with null for a malformed URL. */
export const try_parse_url = sqlFunction('try_parse_url', ...urlParameters);
