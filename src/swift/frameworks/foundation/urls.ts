import { type Call, each, type Table } from '../../eval/framework';
import type { Instance, Value } from '../../values/values';
import { fieldOf, record, textIn } from '../records';
import { percentDecoded, percentEncoded } from './text/character-sets';
import { EXTENSION, lastComponent } from './text/ns-string';

// RFC 3986. A `URL` is its text, and `URLComponents` its parts, with their escapes.

const NAMES = ['scheme', 'user', 'password', 'host', 'port', 'path', 'query', 'fragment'] as const;

type Name = (typeof NAMES)[number];
type Parts = Partial<Record<Name, string>> & { path: string };

const SHAPE =
  /^(?:([^:/?#]*):)?(?:\/\/(?:([^:/?#]*)(?::([^/?#]*))?@)?(\[[^\]/]*\]|[^:/?#]*)(?::([^/?#]*))?)?([^?#]*)(?:\?([^#]*))?(?:#(.*))?$/s;

/** What each kind of part may hold unescaped. */
const ALLOWED = {
  name: /[\w!$&-.;=~]/,
  component: /[\w!$&-.:;=@~]/,
  path: /[\w!$&-/:;=@~]/,
  query: /[\w!$&-/:;=?@~]/,
  item: /[\w!$'-/:;?@~]/,
};

type Kind = keyof typeof ALLOWED;

const escaped = (text: string, kind: Kind): string => percentEncoded(text, (sign) => ALLOWED[kind].test(sign));

function isEscaped(text: string, kind: Kind): boolean {
  return [...text.replace(/%[\da-f]{2}/gi, '')].every((sign) => ALLOWED[kind].test(sign));
}

function partsOf(text: string): Parts {
  const found = SHAPE.exec(text)!;
  return Object.fromEntries(NAMES.map((name, index) => [name, found[index + 1]])) as Parts;
}

function textOf({ scheme, user, password, host, port, path, query, fragment }: Parts): string {
  const marked = (before: string, part: string | undefined, after = ''): string =>
    part === undefined ? '' : before + part + after;
  const authority = marked('', user, `${marked(':', password)}@`) + (host ?? '') + marked(':', port);
  const hasAuthority = host !== undefined || authority !== '';
  const origin = marked('', scheme, ':') + (hasAuthority ? `//${authority}` : '');
  return origin + path + marked('?', query) + marked('#', fragment);
}

function asciiHost(host: string): string | undefined {
  if (isEscaped(host, 'name') || /^\[[\da-f:.]*\]$/i.test(host)) return host;
  return /\P{ASCII}/u.test(host) && URL.canParse(`http://${host}`) ? new URL(`http://${host}`).hostname : undefined;
}

/** As from watchOS 10, a part with a character that needs it is escaped, and then even its `%` is. */
function parsed(text: string): Parts | undefined {
  const parts = partsOf(text);
  const host = parts.host && asciiHost(parts.host);
  if (!/^[a-z][a-z\d+.-]*$/i.test(parts.scheme ?? 'a') || /\D/.test(parts.port ?? '') || (parts.host && !host))
    return undefined;
  const kinds = { user: 'name', password: 'name', path: 'path', query: 'query', fragment: 'query' } as const;
  for (const [name, kind] of Object.entries(kinds) as [Name, Kind][]) {
    const part = parts[name];
    if (part && !isEscaped(part, kind)) parts[name] = escaped(part, kind);
  }
  return { ...parts, host };
}

function withoutDots(path: string): string {
  const kept: string[] = [];
  for (const name of path.replace(/(^|\/)\.\.?$/, '$&/').split('/')) {
    if (name === '..' && kept.length > 1) kept.pop();
    else if (name !== '.' && name !== '..') kept.push(name);
  }
  return kept.join('/');
}

function resolved(relative: Parts, base: Parts): Parts {
  const { scheme, host, path, query, fragment } = relative;
  if (scheme !== undefined) return relative;
  if (host !== undefined) return { ...relative, scheme: base.scheme };
  if (path === '') return { ...base, query: query ?? base.query, fragment };
  const folder = base.path.replace(/(?<![^/])[^/]*$/, '') || (base.host === undefined ? '' : '/');
  return { ...base, path: withoutDots(path.startsWith('/') ? path : folder + path), query, fragment };
}

const partsIn = (url: Value): Parts => partsOf(textIn(url, 'absoluteString')!);
const urlOf = ({ machine }: Call<unknown>, parts: Parts, hasBase: Value = false): Value =>
  record(machine, 'URL', { absoluteString: textOf(parts), _hasBase: hasBase });
const plain = (part: string | undefined): string | null => (part === undefined ? null : percentDecoded(part));
const pathIn = (url: Value): string => (plain(partsIn(url).path) ?? '').replace(/(?<=[^/])\/+$/, '');

function changingPath(call: Call<Instance>, change: (path: string) => string): Value {
  const parts = partsIn(call.self);
  return urlOf(call, { ...parts, path: change(parts.path) }, fieldOf(call.self, '_hasBase'));
}

export const URL_TABLE: Table<Instance> = {
  'init?(string: String, relativeTo: URL?)'(call, text: string, base: Value) {
    const parts = text === '' ? undefined : parsed(text);
    if (!parts) return null;
    return base ? urlOf(call, resolved(parts, partsIn(base)), parts.scheme === undefined) : urlOf(call, parts);
  },
  // An extension's working folder is the root.
  'init(fileURLWithPath: String, isDirectory: Bool = false)'(call, path: string, isDirectory: boolean) {
    const whole = `/${path}${isDirectory ? '/' : ''}`.replace(/^\/+|(?<!\/)\/+$/g, '/');
    return urlOf(call, { scheme: 'file', host: '', path: escaped(whole, 'path') });
  },
  ...each<Instance>('scheme query fragment password', (name) => ({
    [`${name}: String?`]: ({ self }) => partsIn(self)[name as Name] ?? null,
  })),
  'user: String?': ({ self }) => plain(partsIn(self).user),
  'host: String?': ({ self }) => plain(partsIn(self).host?.replace(/^\[|\]$/g, '') || undefined),
  'port: Int?': ({ self }) => (partsIn(self).port ? BigInt(partsIn(self).port!) : null),
  'path: String': ({ self }) => pathIn(self),
  ...each<Instance>('host query fragment path', (name) => ({
    [`${name}(percentEncoded: Bool = true) -> String${name === 'path' ? '' : '?'}`]({ self }, isEncoded: boolean) {
      const part = partsIn(self)[name as Name];
      return part === undefined || (name === 'host' && part === '') ? null : isEncoded ? part : plain(part);
    },
  })),
  'pathComponents: [String]': ({ self }) => (partsIn(self).path.match(/^\/|[^/]+/g) ?? []).map((name) => plain(name)),
  'lastPathComponent: String': ({ self }) => plain(lastComponent(partsIn(self).path)),
  'pathExtension: String': ({ self }) => EXTENSION.exec(pathIn(self))?.[1] ?? '',
  '_appending(_: String, escapesSlashes: Bool, isDirectory: Bool) -> URL': (
    call,
    name: string,
    escapesSlashes: boolean,
    isDirectory: boolean,
  ) =>
    changingPath(call, (path) => {
      const added = escaped(name, escapesSlashes ? 'component' : 'path').replace(/^\//, '');
      return `${path.replace(/\/$/, '')}/${added}`.replace(/(?<!\/)$/, isDirectory ? '/' : '');
    }),
  'appendingPathExtension(_: String) -> URL': (call, name: string) =>
    changingPath(call, (path) => (name ? path.replace(/(?<=[^/])(?=\/*$)/, () => `.${escaped(name, 'path')}`) : path)),
  'deletingPathExtension() -> URL': (call) => changingPath(call, (path) => path.replace(EXTENSION, '')),
  'deletingLastPathComponent() -> URL': (call) => changingPath(call, (path) => path.replace(/(?<![^/])[^/]+\/*$/, '')),
};

/** Where `URLComponents` keeps each part. */
const fieldFor = (name: Name): string =>
  name === 'scheme' || name === 'port' ? name : `percentEncoded${name[0]!.toUpperCase()}${name.slice(1)}`;

const DECODED = {
  user: 'name',
  password: 'name',
  host: 'name',
  path: 'path',
  query: 'query',
  fragment: 'query',
} as const;

export const URL_COMPONENTS: Table<Instance> = {
  'init?(string: String)'({ machine }, text: string) {
    const parts = parsed(text);
    if (!parts) return null;
    const fields = NAMES.map((name) => [fieldFor(name), parts[name]] as const);
    return record(machine, 'URLComponents', {
      ...Object.fromEntries(fields),
      port: parts.port ? BigInt(parts.port) : null,
    });
  },
  ...each<Instance>(Object.keys(DECODED), (name) => ({
    [`${name}: String${name === 'path' ? '' : '?'}`]: {
      get({ self }) {
        const part = fieldOf(self, fieldFor(name as Name));
        return typeof part === 'string' ? plain(part) : part;
      },
      set: ({ self }, part: Value) =>
        self.with(fieldFor(name as Name), typeof part === 'string' ? escaped(part, DECODED[name as 'path']) : part),
    },
  })),
  'static _escaped(_: String) -> String': (_, text: string) => escaped(text, 'item'),
  '_string() -> String?'({ self }) {
    const given = NAMES.map((name) => [name, fieldOf(self, fieldFor(name))?.toString()]);
    const parts = Object.fromEntries(given) as Parts;
    const isSound = parts.host === undefined ? !parts.path.startsWith('//') : /^(\/|$)/.test(parts.path);
    return isSound ? textOf(parts) : null;
  },
};
