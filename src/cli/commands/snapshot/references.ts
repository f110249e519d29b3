import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { loosely } from '../../io/scope';

export const DEFAULT_FOLDER = '__complications__';

/** Whether a name is a stem, or that stem on some watch, in some tint or in some locale. */
export const isVariantOf = (stem: string, name: string): boolean => `${name}-`.startsWith(`${stem.normalize()}-`);

/** The PNGs that a folder held when the run began, by their names without the ending. */
export class References {
  /** In one normal form, since macOS may give a name back in another. */
  readonly names: string[];
  private readonly files: Map<string, string>;
  private readonly bySpelling: Map<string, string>;

  constructor(readonly folder: string) {
    const entries = existsSync(folder) ? readdirSync(folder, { withFileTypes: true }) : [];
    const files = entries.filter((entry) => !entry.isDirectory() && entry.name.endsWith('.png'));
    this.files = new Map(files.map(({ name }) => [name.slice(0, -'.png'.length).normalize(), name]));
    this.names = [...this.files.keys()];
    this.bySpelling = new Map(this.names.map((name) => [loosely(name), name]));
  }

  /** The reference of a stem and an ending such as `-45mm-blue`, however the ending is spelled there. */
  find(stem: string, ending: string): string | undefined {
    const name = (stem + ending).normalize();
    const found = this.files.has(name) ? name : this.bySpelling.get(loosely(name));
    return found !== undefined && isVariantOf(stem, found) ? found : undefined;
  }

  /** Whether any name has a part such as `-45mm`. */
  mention(part: string): boolean {
    const wanted = `${loosely(part)}-`;
    for (const name of this.bySpelling.keys()) if (`${name}-`.includes(wanted)) return true;
    return false;
  }

  fileOf(name: string): string {
    return join(this.folder, this.files.get(name) ?? `${name}.png`);
  }
}
