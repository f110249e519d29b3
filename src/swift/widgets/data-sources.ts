import { host } from '#host';
import { SubdialError } from '../../base/errors';
import { familiesFor, type Family } from '../../model/families';
import type { ScriptEntry } from '../../model/scripts';
import { TEMPLATES } from '../../model/templates';
import { construct } from '../eval/construction';
import type { Machine } from '../eval/machine';
import { nameOfTemplate } from '../frameworks/clockkit';
import { CLOCKKIT_FAMILIES } from '../frameworks/clockkit/declarations';
import { Instant } from '../frameworks/foundation/instant';
import { catalogNamed } from '../frameworks/graphics/images';
import { caseOf, fieldOf, record, textIn } from '../frameworks/records';
import type { Project } from '../project/project';
import type { Nominal } from '../types/nominal';
import { caseName, caseNames } from '../values/cases';
import { Unknown } from '../values/unknown';
import { Instance, isList, type Value } from '../values/values';
import { ask, NO_ANSWER } from './asking';
import { templateEntry } from './entries';
import { type Candidate, type Runner, type Timeline, timeNow, unreadableCandidate } from './runner';

/** Published: the most entries that the watch asks for at once. */
const PAGE = 100n;

/** Each question by its names: with a handler, as `async`, and as it was before watchOS 3. */
const METHODS = {
  descriptors: ['getComplicationDescriptors', 'complicationDescriptors'],
  sample: ['getLocalizableSampleTemplate', 'localizableSampleTemplate', 'getPlaceholderTemplate'],
  current: ['getCurrentTimelineEntry', 'currentTimelineEntry'],
  later: ['getTimelineEntries', 'timelineEntries'],
  end: ['getTimelineEndDate', 'timelineEndDate'],
  privacy: ['getPrivacyBehavior', 'privacyBehavior'],
};

/** A `CLKComplicationDataSource`, asked about one of its complications. */
class DataSource {
  private readonly source: Instance;

  constructor(
    nominal: Nominal,
    private readonly machine: Machine,
    private readonly identifier?: string,
  ) {
    const made = construct(nominal.type, [], nominal.declaration!.at, machine);
    this.source =
      made instanceof Instance ? made : machine.refuse(`${nominal.name} needs an initializer that takes nothing.`);
  }

  descriptors(): Instance[] {
    const given = this.ask('descriptors', {});
    return isList(given) ? given.filter((each) => each instanceof Instance) : [];
  }

  sample(family: Family): Timeline {
    const content = this.entryFor(this.ask('sample', { for: this.complication(family) }), family);
    return { entries: content ? [{ date: timeNow(this.machine), content }] : [] };
  }

  timeline(family: Family): Timeline {
    const { machine } = this;
    const about = { for: this.complication(family) };
    const current = this.ask('current', about);
    const content = this.entryFor(
      current instanceof Instance ? fieldOf(current, 'complicationTemplate') : current,
      family,
    );
    if (!content) return { entries: [] };
    const privacy = caseName(this.ask('privacy', about)) === 'hideOnLockScreen' ? 'hideOnLockScreen' : undefined;
    const [end, now] = [this.ask('end', about), timeNow(machine)];
    // With no end date the watch asks for nothing further.
    const given =
      end instanceof Instant && end.time > now.getTime()
        ? this.ask('later', { ...about, after: new Instant(machine.now()), limit: PAGE })
        : null;
    const later = (isList(given) ? given : []).flatMap((entry) => {
      const [date, each] = [fieldOf(entry, 'date'), this.entryFor(fieldOf(entry, 'complicationTemplate'), family)];
      return each && date instanceof Instant && date.time > now.getTime()
        ? { date: new Date(date.time), content: each }
        : [];
    });
    return { entries: [{ date: now, content }, ...later], privacy };
  }

  private entryFor(template: Value, family: Family): ScriptEntry | undefined {
    const { machine } = this;
    if (template instanceof Unknown) machine.guess(template, 'shown');
    const name = nameOfTemplate(template);
    if (!name) return undefined;
    const { at = machine.at } = template as Instance;
    const own = TEMPLATES[name].family;
    if (own === family || (own === 'utilitarianSmallFlat' && familiesFor(family).includes(own)))
      return templateEntry(template as Instance, machine, at);
    machine.reach(at);
    return machine.crash(`the ${family} family is given a ${own} template.`);
  }

  private complication(family: Family): Instance {
    const { machine, identifier } = this;
    const descriptor =
      identifier === undefined
        ? null
        : (this.descriptors().find((each) => textIn(each, 'identifier') === identifier) ?? null);
    const rest = { userInfo: fieldOf(descriptor, 'userInfo'), userActivity: fieldOf(descriptor, 'userActivity') };
    return record(machine, 'CLKComplication', {
      family: caseOf(machine, 'CLKComplicationFamily', family),
      identifier: identifier ?? 'com.apple.ClockKit.default',
      ...rest,
    });
  }

  private ask(question: keyof typeof METHODS, given: Record<string, Value>): Value {
    for (const name of METHODS[question]) {
      const answer = ask(this.source, name, given, this.machine);
      if (answer === NO_ANSWER && question === 'current')
        this.machine.report({ kind: 'neverAnswered', method: name, instead: 'a placeholder stands in' });
      if (answer !== undefined) return answer === NO_ANSWER ? null : answer;
    }
    return null;
  }
}

/** Those of the target's `Info.plist`, or else of the nearest one that has any. */
function familiesInPlist(file: string, project: Project, { build }: Runner): Family[] {
  const folder = host.files.resolve(file, '..');
  const shared = (plist: string): number => [...plist].findIndex((letter, index) => letter !== folder[index]);
  const plists = build.target?.infoPlist
    ? [build.target.infoPlist]
    : project.listing.plists.toSorted((a, b) => shared(b) - shared(a));
  const lists = plists.map(
    (plist) =>
      /CLKComplicationSupportedFamilies<\/key>\s*<array>([^]*?)<\/array>/.exec(project.textOrNothing(plist))?.[1],
  );
  const names = [...(lists.find(Boolean) ?? '').matchAll(/CLKComplicationFamily(\w+)/g)].map(([, name]) =>
    name!.toLowerCase(),
  );
  return CLOCKKIT_FAMILIES.filter((family) => names.includes(family.toLowerCase()));
}

export function findInDataSource(nominal: Nominal, file: string, project: Project, runner: Runner): Candidate[] {
  const { at } = nominal.declaration!;
  const outcome = runner.outcome(at, (machine) =>
    new DataSource(nominal, machine).descriptors().map((each) => ({
      identifier: textIn(each, 'identifier'),
      name: textIn(each, 'displayName') ?? nominal.name,
      families: caseNames(fieldOf(each, 'supportedFamilies')) as Family[],
    })),
  );
  const [described, failed] =
    outcome instanceof SubdialError ? [[], [unreadableCandidate(nominal.name, at, outcome)]] : [outcome, []];
  const listed = described.length ? [] : familiesInPlist(file, project, runner);
  const complications = described.length
    ? described
    : [{ identifier: undefined, name: nominal.name, families: listed }];
  const images = runner.attempt(at, (machine) => catalogNamed('Complication', machine));
  const placeholder = images?.catalog.length && images.name?.endsWith('.complicationset') ? images : undefined;
  const found = complications.flatMap(({ identifier, name, families: declared }) => {
    const candidate = (origin: 'sample' | 'timeline'): Candidate[] => {
      const run: Candidate['run'] = (machine, family) => new DataSource(nominal, machine, identifier)[origin](family);
      const hasAny = (family: Family): boolean =>
        runner.attempt(at, (machine) => run(machine, family).entries.length) !== 0;
      // A family that is declared must have an entry, and need have no sample.
      const families =
        origin === 'timeline' && declared.length
          ? declared
          : (declared.length ? declared : CLOCKKIT_FAMILIES).filter(hasAny);
      return families.length ? [{ name, at, origin, families, placeholder, run }] : [];
    };
    return [...candidate('sample'), ...candidate('timeline')];
  });
  return [...found, ...failed];
}
