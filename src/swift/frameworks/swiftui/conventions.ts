import { caseName } from '../../values/cases';
import { Metatype, type Value } from '../../values/values';
import { tagOf } from '../foundation/places';
import { reportGap } from '../gaps';
import { fieldOf, read, send } from '../records';
import type { ViewContext } from './drawn';

const inFull = (tag: string): string => new Intl.Locale(tag).maximize().toString();

/** `Text` writes a number or a date by the environment's locale, zone and calendar, where Subdial goes by the wearer's. */
export function reportOtherConventions({ machine, environment }: ViewContext, isDate: boolean): void {
  const differs = (key: string, type: string, mark: (value: Value) => unknown): boolean => {
    const given = fieldOf(environment, key);
    return given !== null && mark(given) !== mark(read(machine, new Metatype(machine.program.type(type)), 'current'));
  };
  const report = (key: string): void => reportGap(machine, `a text that is formatted by .environment(\\.${key})`);
  if (differs('locale', 'Locale', (locale) => inFull(tagOf(locale, machine)))) report('locale');
  if (!isDate) return;
  if (differs('timeZone', 'TimeZone', (zone) => send(machine, zone, 'secondsFromGMT'))) report('timeZone');
  if (differs('calendar', 'Calendar', (calendar) => caseName(read(machine, calendar, 'identifier'))))
    report('calendar');
}
