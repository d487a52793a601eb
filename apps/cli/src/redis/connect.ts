import { InputError } from '@aqm/core';
import { Redis, type RedisOptions } from 'ioredis';

const CONNECT_MILLISECONDS: number = 4000;
const RETRY_MILLISECONDS: number = 500;

const CAUSES: Readonly<Record<string, string>> = {
  ECONNREFUSED: 'nothing is listening there',
  ENOTFOUND: 'no such host',
  EAI_AGAIN: 'the host cannot be looked up',
  WRONGPASS: 'the user or password is wrong',
  NOAUTH: 'it needs a password',
};

export interface Connection {
  readonly redis: Redis;
  /** Host and port. Messages show no other part of the URL, which may hold a password. */
  readonly address: string;
}

function parseUrl(text: string): RedisOptions & { host: string; port: number } {
  try {
    const url = new URL(text);
    // A password with a bare "/", "?" or "#" would be taken for the host and port, and shown.
    if (/^rediss?:$/.test(url.protocol) && url.hostname && /^\/?\d*$/.test(url.pathname) && !url.search && !url.hash) {
      return {
        host: url.hostname.replace(/^\[|\]$/g, ''),
        port: Number(url.port || 6379),
        db: Number(url.pathname.slice(1)),
        username: decodeURIComponent(url.username) || undefined,
        password: decodeURIComponent(url.password) || process.env.REDISCLI_AUTH,
        tls: url.protocol === 'rediss:' ? {} : undefined,
      };
    }
  } catch {
    // The parser's own error quotes the URL.
  }
  throw new InputError(
    '--redis must look like redis://[user:password@]host[:port][/database], or rediss:// for TLS. ' +
      'Percent-encode any punctuation in the password.',
  );
}

function causeOf({ code, message }: NodeJS.ErrnoException): string {
  // A server that does not know a command quotes its arguments, the password among them.
  return CAUSES[code ?? message.split(' ')[0]] ?? (message.replace(/,? with args.*/s, '') || String(code));
}

/** Fails at the first error, but once connected reconnects for as long as it takes. */
export async function connect(url: string): Promise<Connection> {
  const options = parseUrl(url);
  const address = `${options.host.includes(':') ? `[${options.host}]` : options.host}:${options.port}`;
  const redis = new Redis({
    ...options,
    lazyConnect: true,
    maxRetriesPerRequest: null,
    retryStrategy: () => RETRY_MILLISECONDS,
    disconnectTimeout: 100,
  });
  let timer: NodeJS.Timeout | undefined;
  try {
    await new Promise((resolve, reject) => {
      timer = setTimeout(reject, CONNECT_MILLISECONDS, new Error(`no answer in ${CONNECT_MILLISECONDS / 1000} s`));
      redis.on('error', reject);
      redis.connect().then(resolve, reject);
    });
  } catch (error) {
    redis.disconnect();
    throw new InputError(`cannot use Redis at ${address}: ${causeOf(error as Error)}.`);
  } finally {
    clearTimeout(timer);
  }
  return { redis, address };
}
