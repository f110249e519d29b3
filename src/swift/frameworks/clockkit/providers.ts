import type { FullColorImageProvider, ImageProvider, ImageSource } from '../../../model/images';
import { type GaugeProvider, INTERVAL_UNITS, type IntervalUnit, type TextProvider } from '../../../model/providers';
import type { View } from '../../../model/views';
import { plainPeriods } from '../../../providers/spelling';
import { BLANK, describe } from '../../eval/describe';
import type { Machine } from '../../eval/machine';
import { caseNames } from '../../values/cases';
import { Unknown, Untyped } from '../../values/unknown';
import { Instance, isList, type Value } from '../../values/values';
import { Instant } from '../foundation/instant';
import { printfPieces } from '../foundation/printf';
import { reportGap } from '../gaps';
import { anyNumber, bounded } from '../graphics/geometry';
import { Picture } from '../graphics/images';
import { fieldOf, nameIn, optionalNumber, textIn } from '../records';
import { cssOf } from '../swiftui/colors';
import { stamped, tidy } from '../swiftui/drawn';

/** What stands for an image that is not known. */
const UNKNOWN_IMAGE = { symbol: 'square.fill', tintColor: '#ffffff33' };

/** Reads ClockKit's providers as a document's. Whatever is unknown in them is reported, and something plain stands in. */
export class ProviderReader {
  constructor(private readonly machine: Machine) {}

  text(provider: Value): TextProvider {
    if (!this.enters(provider)) return BLANK;
    const field = (name: string): Value => fieldOf(provider, name);
    const common = { tintColor: this.color(field('tintColor')) };
    const zoned = { ...common, timeZone: this.zone(field('timeZone')) };
    const units = caseNames(field('units')).map((unit) => unit.replace(/^weekOf.*/, 'week'));
    const dates = ['date', 'start', 'end'].map(field).find((each) => each instanceof Unknown);
    if (dates) return this.words(dates);
    const made = (fields: object): TextProvider => stamped(tidy(fields), provider.at) as TextProvider;
    switch (provider.type.nominal.lineage.find(({ builtin }) => builtin)?.builtin) {
      case 'CLKDateTextProvider':
        return made({
          type: 'date',
          date: this.date(field('date')),
          units: units.filter((unit) => /^(year|month|day|weekday)$/.test(unit)),
          uppercase: field('uppercase') === true || undefined,
          ...zoned,
        });
      case 'CLKTimeTextProvider':
        return made({ type: 'time', date: this.date(field('date')), ...zoned });
      case 'CLKTimeIntervalTextProvider':
        return made({ type: 'timeInterval', start: this.date(field('start')), end: this.date(field('end')), ...zoned });
      case 'CLKRelativeDateTextProvider': {
        const counted = units.filter((unit) => INTERVAL_UNITS.includes(unit as IntervalUnit));
        const relativeTo = field('relativeTo') ? this.date(field('relativeTo')) : undefined;
        return made({
          type: 'relativeDate',
          date: this.date(field('date')),
          style: nameIn(provider, 'style'),
          units: counted.length ? counted : undefined,
          relativeTo,
          ...common,
        });
      }
      case '_CLKFormatTextProvider': {
        const pieces = printfPieces(
          this.words(field('pattern')),
          field('args') as Value[],
          this.machine,
          (each) => each instanceof Instance && each.type.nominal.is('CLKTextProvider'),
        );
        const args = pieces.filter((piece) => typeof piece !== 'string').map((piece) => this.text(piece));
        if (args.length === 0) return made({ text: pieces.join(''), ...common });
        return made({
          type: 'format',
          format: pieces.map((piece) => (typeof piece === 'string' ? piece.replaceAll('%', '%%') : '%@')).join(''),
          args,
          ...common,
        });
      }
      default:
        return made({
          text: this.words(field('text') ?? ''),
          shortText: field('shortText') === null ? undefined : this.words(field('shortText')),
          ...common,
        });
    }
  }

  image(provider: Value): ImageProvider | FullColorImageProvider {
    if (!this.enters(provider)) return UNKNOWN_IMAGE;
    const field = (name: string): Value => fieldOf(provider, name);
    const optional = (name: string): ImageSource | undefined =>
      field(name) === null ? undefined : this.source(field(name));
    if (provider.type.nominal.is('CLKImageProvider')) {
      const pieces = {
        twoPieceBackground: optional('twoPieceImageBackground'),
        twoPieceForeground: optional('twoPieceImageForeground'),
      };
      return stamped(
        tidy({ onePiece: this.source(field('onePieceImage')), ...pieces, tintColor: this.color(field('tintColor')) }),
        provider.at,
      );
    }
    const [picture, tinted] = [field('fullColorImage'), field('tintedImageProvider')];
    const fields = {
      fullColor: this.source(picture),
      tinted: tinted === null ? undefined : (this.image(tinted) as ImageProvider),
      tintColor: picture instanceof Picture ? picture.look.tint : undefined,
    };
    return stamped(tidy(fields), provider.at);
  }

  gauge(provider: Value): GaugeProvider {
    if (!this.enters(provider)) return { fillFraction: 'empty' };
    const field = (name: string): Value => fieldOf(provider, name);
    const listed = (value: Value): readonly Value[] => (isList(value) ? value : value === null ? [] : [value]);
    const colors = listed(field('gaugeColors') ?? field('gaugeColor')).map((color) => cssOf(color, this.machine));
    const locations = listed(field('gaugeColorLocations')).map((each) => bounded(this.number(each), 0, 1));
    const look = {
      style: nameIn(provider, 'style') as 'ring',
      colors: colors.length ? colors : undefined,
      locations: colors.length && locations.length === colors.length ? locations : undefined,
    };
    const fraction = (name: string): number | undefined =>
      field(name) === null ? undefined : this.number(field(name));
    const reading = provider.type.nominal.is('CLKTimeIntervalGaugeProvider')
      ? {
          start: this.date(field('start')),
          end: this.date(field('end')),
          startFillFraction: fraction('startFillFraction'),
          endFillFraction: fraction('endFillFraction'),
        }
      : { fillFraction: field('fillFraction') === -1 ? ('empty' as const) : fraction('fillFraction')! };
    return stamped(tidy({ ...look, ...reading }), provider.at);
  }

  color(color: Value): string | undefined {
    return color === null ? undefined : cssOf(color, this.machine);
  }

  number(value: Value): number {
    if (value instanceof Unknown) this.machine.guess(value, 'shown');
    return bounded(anyNumber(value) ?? 0, -1e15, 1e15);
  }

  /** Whether it is known. If so, what is said from now on is said of the line that made it. */
  enters(provider: Value): provider is Instance {
    this.machine.step();
    if (!(provider instanceof Instance)) this.reportUnknown(provider, 'provider');
    else if (provider.at) this.machine.reach(provider.at);
    return provider instanceof Instance;
  }

  private reportUnknown(value: Value, key: string): void {
    const { machine } = this;
    machine.guess(
      value instanceof Unknown
        ? value
        : new Unknown({ name: value instanceof Untyped ? `.${value.name}` : `this ${key}`, at: machine.at }, key),
      'shown',
    );
  }

  private words(value: Value): string {
    return plainPeriods(describe(value, this.machine));
  }

  private date(value: Value): string {
    if (!(value instanceof Instant)) this.reportUnknown(value, 'date');
    return (value instanceof Instant ? value : new Instant(this.machine.now())).iso;
  }

  private zone(zone: Value): string | undefined {
    if (zone instanceof Unknown) this.reportUnknown(zone, 'timeZone');
    const offset = optionalNumber(fieldOf(zone, '_offset'));
    if (offset === undefined) return textIn(zone, 'identifier');
    // These zones' signs are the other way about.
    const hours = -offset / 3600;
    if (Number.isInteger(hours) && hours >= -14 && hours <= 12) return `Etc/GMT${hours < 0 ? '' : '+'}${hours}`;
    reportGap(this.machine, `a provider's time zone of ${offset} seconds from GMT`);
    return undefined;
  }

  private source(picture: Value): ImageSource {
    if (picture === null) this.machine.crash('an image provider has no image.');
    if (!(picture instanceof Picture)) {
      this.reportUnknown(picture, 'image');
      return UNKNOWN_IMAGE;
    }
    // A template sizes a symbol itself, and keeps its weight.
    const { lacks, weight = 'regular' } = picture.look;
    if (lacks) reportGap(this.machine, lacks);
    if (weight !== 'regular') reportGap(this.machine, "a symbol's weight in an image provider");
    return picture.source;
  }
}

export const textViewOf = (provider: Value, machine: Machine): View => ({
  view: 'Text',
  text: new ProviderReader(machine).text(provider),
});
