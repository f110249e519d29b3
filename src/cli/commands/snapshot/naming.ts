import { existsSync } from 'node:fs';
import { dirname, extname, join } from 'node:path';
import type { Invocation } from '../../io/arguments';
import { isAsConfigured, plainly, valuesOf } from '../../io/scope';
import { namePart, type Task } from '../pictures';
import type { References } from './references';

/** What a picture has when no flag says. */
const DEFAULTS = { device: '45mm', tint: 'multicolor' };
type Sweep = keyof typeof DEFAULTS;

/** How one part of a name may be written: in a reference that is there, the likelier way first, and in a new one. */
interface Spellings {
  sought: string[];
  fresh: string;
}

/**
 * Finds each picture's reference. A name carries only what varies in the whole run, which a narrower one must not go by
 * its own flags to know. So a reference is sought with and without each part that this run does not vary.
 */
export class Naming {
  private readonly spellings = new Map<string, Spellings>();

  constructor(
    private readonly invocation: Invocation,
    private readonly references: References,
    /** Those of all the run's subjects. */
    private readonly stems: ReadonlySet<string>,
  ) {}

  existing(task: Task): string | undefined {
    const [devices, tints] = [this.spell('device', task).sought, this.spell('tint', task).sought];
    for (const stem of this.stemsOf(task))
      for (const ending of devices.flatMap((device) => tints.map((tint) => device + tint + namePart(task.locale)))) {
        const name = this.references.find(stem, ending);
        if (name !== undefined && !(ending && this.isAnothers(name, task))) return name;
      }
    return undefined;
  }

  fresh(task: Task): string {
    const [inFamily, bare = inFamily] = this.stemsOf(task);
    const namesFamilies = this.invocation.configured !== undefined || this.references.mention(namePart(task.family));
    const ending = this.spell('device', task).fresh + this.spell('tint', task).fresh + namePart(task.locale);
    return (namesFamilies ? inFamily! : bare!) + ending;
  }

  /** A folder that was recorded with `--family` does not name it. */
  private stemsOf({ stem, family }: Task): string[] {
    return family && this.invocation.flags.family ? [stem, stem.slice(0, -namePart(family).length)] : [stem];
  }

  /** `ring-blue.png` is not `ring.json` in blue if there is a `ring-blue.json`. */
  private isAnothers(name: string, { file, item }: Task): boolean {
    return this.stems.has(name) || (!item?.swift && existsSync(join(dirname(file), name + extname(file))));
  }

  private spell(sweep: Sweep, { [sweep]: value }: Task): Spellings {
    const key = `${sweep} ${value}`;
    if (!this.spellings.has(key)) this.spellings.set(key, this.spellingsOf(sweep, value));
    return this.spellings.get(key)!;
  }

  private spellingsOf(sweep: Sweep, value: string | undefined): Spellings {
    if (value === undefined) return { sought: ['', namePart(DEFAULTS[sweep])], fresh: '' };
    const { flags, configured } = this.invocation;
    const listed = valuesOf(configured?.flags ?? {}, sweep);
    const part = namePart(listed.find((each) => plainly(each) === plainly(value)) ?? value);
    const parts = [part, namePart(value)];
    if (valuesOf(flags, sweep).length > 1) return { sought: parts, fresh: part };
    if (isAsConfigured(this.invocation, sweep)) return { sought: ['', ...parts], fresh: '' };
    return { sought: [...parts, ''], fresh: listed.length > 1 || this.references.mention(part) ? part : '' };
  }
}
