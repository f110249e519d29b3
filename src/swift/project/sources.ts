import { SubdialError } from '../../base/errors';
import { parseFile } from '../syntax/declarations';
import { NAME_PATTERN, OPERATOR_PATTERN } from '../syntax/lexer';
import { type Dialect, SourceFile } from '../syntax/source';
import type { Declaration, DeclarationOf } from '../syntax/tree';
import { precedenceIn } from './operators';

interface Reader {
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
  parsed?: Declaration[] | SubdialError;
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
  private index: { names: Map<string, Entry[]>; extended: Map<string, Entry[]>; aliases: Set<string> } | undefined;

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
    const parsed = this.parse(this.entries.get(path)!);
    if (parsed instanceof Error) throw parsed;
    return parsed;
  }

  /** The declarations of a name that a file can see, nearest first. */
  named(name: string, from: SourceFile): Declaration[] {
    const origin = this.owners.get(from);
    const entries = [...new Set([...(origin ? [origin] : []), ...(this.indexed().names.get(name) ?? [])])];
    if (origin) entries.sort((a, b) => nearness(b, origin) - nearness(a, origin));
    const parsed = entries.map((entry) => this.parse(entry));
    const found = parsed
      .flatMap((each) => (each instanceof Error ? [] : each))
      .filter((each) => each.name === name && !isExtension(each) && (each.at.file === from || !isPrivate(each)));
    const declares = new RegExp(
      String.raw`^\S*[ \w]*\b(struct|class|enum|protocol|actor|func|let|var) ${name.replace(/\W/g, '.')}\b`,
      'm',
    );
    const broken = parsed.find(
      (each, index) => each instanceof Error && declares.test(this.reader.textOrNothing(entries[index]!.path)),
    );
    if (found.length === 0 && broken) throw broken;
    return found;
  }

  /** The extensions whose type's name ends in this one. */
  extensionsOf(name: string): DeclarationOf<'type'>[] {
    const { extended } = this.indexed();
    const entries = new Set([
      ...(extended.get(name) ?? []),
      ...(/^(Array|Dictionary)$/.test(name) ? (extended.get('[') ?? []) : []),
    ]);
    return [...entries].flatMap((entry) => {
      const parsed = this.parse(entry);
      return parsed instanceof Error
        ? []
        : parsed.filter(isExtension).filter((each) => each.name.split('.').at(-1) === name);
    });
  }

  /** The names of type aliases that have extensions. */
  extendedAliases(): string[] {
    const { aliases, extended } = this.indexed();
    return [...aliases].filter((name) => extended.has(name));
  }

  private texts(): string[] {
    return [...this.entries.keys()].map((path) => this.reader.textOrNothing(path));
  }

  private indexed(): NonNullable<Sources['index']> {
    if (this.index) return this.index;
    const index: Sources['index'] = { names: new Map(), extended: new Map(), aliases: new Set() };
    for (const entry of this.entries.values()) {
      for (const [, keyword, name] of this.reader.textOrNothing(entry.path).matchAll(DECLARED)) {
        add(keyword === 'extension' ? index.extended : index.names, name!, entry);
        if (keyword === 'typealias') index.aliases.add(name!);
      }
    }
    return (this.index = index);
  }

  private parse(entry: Entry): Declaration[] | SubdialError {
    try {
      if (entry.parsed) return entry.parsed;
      const file = new SourceFile(this.reader.nameOf(entry.path), this.reader.text(entry.path), entry.dialect);
      this.owners.set(file, entry);
      return (entry.parsed = parseFile(file));
    } catch (error) {
      if (!(error instanceof SubdialError)) throw error;
      return (entry.parsed = error);
    }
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
