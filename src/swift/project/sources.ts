import { SubdialError } from '../../base/errors';
import { parseFile } from '../syntax/declarations';
import { NAME_PATTERN, OPERATOR_PATTERN } from '../syntax/lexer';
import { type Dialect, type Position, SourceFile } from '../syntax/source';
import type { Declaration, DeclarationOf } from '../syntax/tree';
import { codeIn, codeOf, outline, unreadableType } from '../syntax/unreadable';
import { precedenceIn } from './operators';

interface Reader {
  /** Throws if it is not fit to parse. */
  text(file: string): string;
  textOrNothing(file: string): string;
  nameOf(file: string): string;
}

/** The files of one module. */
interface Unit {
  module?: string;
  files: readonly string[];
  flags: readonly string[];
}

interface Entry {
  path: string;
  /** Which unit it is of. The target's own is 0. */
  unit: number;
  dialect: Dialect;
  parsed?: Parsed;
}

interface Parsed {
  declarations: Declaration[];
  /** The same, with stand-ins for what the unreadable parts seem to declare. */
  usable: Declaration[];
  /** Why none of the file can be read. */
  error?: SubdialError;
}

/** Which files may have a name, from a search of their text. */
interface Index {
  names: Map<string, Entry[]>;
  extended: Map<string, Entry[]>;
  aliases: Set<string>;
  types: Set<string>;
}

// It also matches in comments and in bodies, which costs only the parsing of a file that was not needed.
const DECLARED = new RegExp(
  String.raw`\b(extension|typealias|struct|class|enum|protocol|actor|func|let|var)\s+(?!func\b|var\b)(?:\w+\.)*\x60?(${NAME_PATTERN}|${OPERATOR_PATTERN}|\[)`,
  'g',
);

function add<Item>(table: Map<string, Item[]>, key: string, item: Item): void {
  const items = table.get(key);
  if (!items) table.set(key, [item]);
  else if (items.at(-1) !== item) items.push(item);
}

const isPrivate = ({ modifiers }: Declaration): boolean => modifiers.has('private') || modifiers.has('fileprivate');

/** The top-level declarations of a build, by name. A file is parsed only when it may have one that is asked for. */
export class Sources {
  readonly modules: ReadonlySet<string | undefined>;
  private readonly entries = new Map<string, Entry>();
  private readonly owners = new Map<SourceFile, Entry>();
  private index: Index | undefined;

  constructor(
    private readonly reader: Reader,
    units: readonly Unit[],
  ) {
    this.modules = new Set(units.map(({ module }) => module));
    units.forEach(({ files, flags }, unit) => {
      const dialect: Dialect = {
        flags: new Set(flags),
        precedenceOf: (operator) => precedenceIn(this.texts(), operator),
      };
      for (const path of files) if (!this.entries.has(path)) this.entries.set(path, { path, unit, dialect });
    });
  }

  /** Throws if the file cannot be read at all. */
  declarationsIn(path: string): Declaration[] {
    const dialect = { flags: new Set<string>(), precedenceOf: (): undefined => undefined };
    if (!this.entries.has(path)) this.entries.set(path, { path, unit: 0, dialect });
    const { declarations, error } = this.parse(this.entries.get(path)!);
    if (error) throw error;
    return declarations;
  }

  /** The declarations of a name that a file can see, nearest first. Throws if the one that is meant may be unreadable. */
  named(name: string, from: SourceFile): Declaration[] {
    const origin = this.owners.get(from);
    const entries = [...new Set([...(origin ? [origin] : []), ...(this.indexed().names.get(name) ?? [])])];
    if (origin) entries.sort((a, b) => nearness(b, origin) - nearness(a, origin));
    const found = entries
      .flatMap((entry) => this.parse(entry).usable)
      .filter((each) => each.name === name && !isExtension(each) && (each.at.file === from || !isPrivate(each)));
    // Any of a function's overloads may be the one.
    for (const each of found[0]?.kind === 'function' ? found : found.slice(0, 1))
      if (each.kind === 'unreadable') throw each.error;
    return found.filter(({ kind }) => kind !== 'unreadable');
  }

  /** The extensions whose type's name ends in this one. */
  extensionsOf(name: string): DeclarationOf<'type'>[] {
    const { extended } = this.indexed();
    const entries = new Set([
      ...(extended.get(name) ?? []),
      ...(/^(Array|Dictionary)$/.test(name) ? (extended.get('[') ?? []) : []),
    ]);
    return [...entries]
      .flatMap((entry) => this.parse(entry).usable.filter(isExtension))
      .filter((each) => each.name.split('.').at(-1) === name);
  }

  /** The names of type aliases that have extensions. */
  extendedAliases(): string[] {
    const { aliases, extended } = this.indexed();
    return [...aliases].filter((name) => extended.has(name));
  }

  private texts(): string[] {
    return [...this.entries.keys()].map((path) => this.reader.textOrNothing(path));
  }

  private indexed(): Index {
    if (this.index) return this.index;
    const index: Index = { names: new Map(), extended: new Map(), aliases: new Set(), types: new Set() };
    for (const entry of this.entries.values()) {
      for (const [, keyword, name] of this.reader.textOrNothing(entry.path).matchAll(DECLARED)) {
        add(keyword === 'extension' ? index.extended : index.names, name!, entry);
        if (keyword === 'typealias') index.aliases.add(name!);
        else if (/^(struct|class|enum|protocol|actor)$/.test(keyword!)) index.types.add(name!);
      }
    }
    return (this.index = index);
  }

  private parse(entry: Entry): Parsed {
    if (entry.parsed) return entry.parsed;
    const { path, dialect } = entry;
    const file = new SourceFile(this.reader.nameOf(path), this.reader.textOrNothing(path), dialect);
    this.owners.set(file, entry);
    try {
      this.reader.text(path);
      const declarations = parseFile(file);
      const usable = declarations.flatMap((each) =>
        each.kind === 'unreadable' ? this.standIns(codeOf(each), each.at, each.error) : each,
      );
      return (entry.parsed = { declarations, usable });
    } catch (error) {
      if (!(error instanceof SubdialError)) throw error;
      const usable = this.standIns(codeIn(file.text), { file, start: 0 }, error);
      return (entry.parsed = { declarations: [], usable, error });
    }
  }

  /** An unreadable extension spoils the whole of an app's own type. Of `View` or `String`, it spoils only what it seems to add. */
  private standIns(code: string, at: Position, error: SubdialError): Declaration[] {
    const { members } = unreadableType(at, '', error);
    return outline(code, at, error).map((each) =>
      isExtension(each) && this.indexed().types.has(each.name.split('.').at(-1)!) ? { ...each, members } : each,
    );
  }
}

function isExtension(declaration: Declaration): declaration is DeclarationOf<'type'> {
  return declaration.kind === 'type' && declaration.form === 'extension';
}

/** The file itself, then its module, then the folders that they share, and then a path that reads as the watch's. */
function nearness(entry: Entry, origin: Entry): number {
  if (entry === origin) return Infinity;
  const [path, from] = [entry.path.split(/[\\/]/), origin.path.split(/[\\/]/)];
  const shared = path.findIndex((part, index) => part !== from[index]);
  return (
    (entry.unit === origin.unit ? 1000 : 0) + shared + (/watch|shared/i.test(path.slice(shared).join('/')) ? 0.5 : 0)
  );
}
