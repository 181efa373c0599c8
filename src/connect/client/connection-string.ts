/** `sc://host:port/;key=value;...`, as PySpark reads it. No error quotes the text, which may hold a token. */
import { isIPv4 } from 'node:net';
import { PySparkValueError } from '../../core/errors.js';

export interface Connection {
  /** `host:port`. */
  readonly address: string;
  readonly usesTls: boolean;
  /** A PEM file of the authorities to trust in place of Node's. */
  readonly trustedRoots: string | undefined;
  /** Sent with every call. */
  readonly headers: Readonly<Record<string, string>>;
  /** What no error may show. */
  readonly token: string | undefined;
  readonly userId: string;
  readonly userAgent: string;
  readonly sessionId: string | undefined;
  readonly keepAlive: { readonly intervalMs: number; readonly timeoutMs: number } | undefined;
  /** How long to go on retrying, if the string says. */
  readonly retryTimeoutMs: number | undefined;
}

const DEFAULT_PORT = 15002;
const MAX_USER_AGENT_LENGTH = 2048;
const FORM = /^sc:\/\/(\[[\da-f:.]+\]|[^\s/;:@?#[\]\\]+)(?::(\d{1,5}))?(?:\/(?:;(.*))?)?$/is;
const UUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i;
const OWN_PARAMETER = /^(token|use_ssl|user_id|user_agent|session_id|retry_timeout_ms|grpc_keepalive_\w+)$/;

function invalid(problem: string): Error {
  return new PySparkValueError('INVALID_CONNECT_URL', `${problem} The form is sc://host:port/;key=value;key=value.`);
}

/** `host` is as `URL` writes it, so that each address has one spelling. */
function isLoopback(host: string): boolean {
  return host === 'localhost' || host === '[::1]' || (isIPv4(host) && host.startsWith('127.'));
}

function parseParameters(text = ''): Map<string, string> {
  const pairs = text.split(';').filter(Boolean);
  return new Map(
    pairs.map((pair, position) => {
      const [, key, value] = /^([\w.-]+)=(.*)$/s.exec(pair) ?? [];
      if (!key) throw invalid(`Parameter ${position + 1} is not a key and a value.`);
      try {
        return [key.toLowerCase(), decodeURIComponent(value)];
      } catch {
        throw invalid(`Parameter ${position + 1} has a stray percent sign.`);
      }
    }),
  );
}

function flag(parameters: Map<string, string>, key: string): boolean | undefined {
  const value = parameters.get(key)?.toLowerCase();
  if (value !== undefined && value !== 'true' && value !== 'false') throw invalid(`${key} must be true or false.`);
  return value === undefined ? undefined : value === 'true';
}

function milliseconds(parameters: Map<string, string>, key: string): number | undefined {
  const value = parameters.get(key);
  if (value !== undefined && !/^\d{1,9}$/.test(value)) throw invalid(`${key} must be a number of milliseconds.`);
  return value === undefined ? undefined : Number(value);
}

function keepAliveOf(parameters: Map<string, string>): Connection['keepAlive'] {
  if (flag(parameters, 'grpc_keepalive_enabled') === false) return undefined;
  return {
    intervalMs: milliseconds(parameters, 'grpc_keepalive_time_ms') ?? 60_000,
    timeoutMs: milliseconds(parameters, 'grpc_keepalive_timeout_ms') ?? 20_000,
  };
}

export function parseConnectionString(url: string, environment: Record<string, string | undefined>): Connection {
  const [, hostText, portText, parameterText] = FORM.exec(url) ?? [];
  const port = Number(portText ?? DEFAULT_PORT);
  if (!hostText || !URL.canParse(`http://${hostText}:${port}`)) throw invalid('This is no Spark Connect address.');
  const host = new URL(`http://${hostText}`).hostname;
  const parameters = parseParameters(parameterText);

  const token = (parameters.get('token') ?? environment.SPARK_CONNECT_AUTHENTICATE_TOKEN) || undefined;
  const headers = Object.fromEntries([...parameters].filter(([key]) => !OWN_PARAMETER.test(key)));
  if (token) headers.authorization = `Bearer ${token}`;
  if (Object.values(headers).some((value) => /[^ -~]/.test(value))) {
    throw invalid('A token or a header may hold only printable ASCII.');
  }

  const sessionId = parameters.get('session_id');
  if (sessionId !== undefined && !UUID.test(sessionId)) {
    throw new PySparkValueError('INVALID_SESSION_UUID_ID', 'session_id must be a UUID.');
  }
  const userAgent = parameters.get('user_agent') ?? environment.SPARK_CONNECT_USER_AGENT ?? 'flintframe';
  if (encodeURIComponent(userAgent).length > MAX_USER_AGENT_LENGTH) throw invalid('user_agent is too long.');

  return {
    address: `${host}:${port}`,
    usesTls: flag(parameters, 'use_ssl') === true || ('authorization' in headers && !isLoopback(host)),
    trustedRoots: environment.GRPC_DEFAULT_SSL_ROOTS_FILE_PATH || undefined,
    headers,
    token: headers.authorization?.replace(/^\w+ /, ''),
    userId: parameters.get('user_id') ?? environment.SPARK_USER ?? environment.USER ?? '',
    userAgent: `${userAgent} os/${process.platform} node/${process.versions.node}`,
    sessionId,
    keepAlive: keepAliveOf(parameters),
    retryTimeoutMs: milliseconds(parameters, 'retry_timeout_ms'),
  };
}
