import type { Call } from '../../../eval/framework';
import type { Instance } from '../../../values/values';
import { Gap, withGaps } from '../../gaps';
import { fieldOf, nameIn, numberIn, record } from '../../records';
import { Instant } from '../instant';
import { Conventions } from './conventions';
import { readPattern } from './parsing';
import { HALF_A_MILLISECOND, writePattern } from './patterns';
import { Reckoner } from './reckoner';
import { GREGORIAN } from './systems';
import type { Writing } from './writing';
import { clockOf } from './zones';

const [YEAR, MONTH, WEEK, DAY, TIME, ZONE] = [1, 2, 4, 16, 32, 64];
const ISO_WEEK = { firstWeekday: 2, minimumDays: 4, weekend: [1, 7] };

const isFormatter = (style: Instance): boolean => fieldOf(style, '_isFormatter') === true;

function patternOf(style: Instance): string {
  const fields = numberIn(style, '_fields') || (isFormatter(style) ? 0 : YEAR | MONTH | DAY | TIME | ZONE);
  const when = (field: number, text: string): string[] => (fields & field ? [text] : []);
  const unless = (separator: string, text: string): string => (nameIn(style, separator) === 'omitted' ? '' : text);
  const date = [
    ...when(YEAR, fields & WEEK ? 'YYYY' : 'yyyy'),
    ...when(MONTH, 'MM'),
    ...when(WEEK, "'W'ww"),
    ...when(DAY, fields & WEEK ? 'ee' : fields & MONTH ? 'dd' : 'DDD'),
  ].join(unless('dateSeparator', '-'));
  const seconds = fieldOf(style, 'includingFractionalSeconds') ? 'ss.SSS' : 'ss';
  const time = when(TIME, ['HH', 'mm', seconds].join(unless('timeSeparator', ':')));
  const zone = when(ZONE, `XXXX${unless('timeZoneSeparator', 'X')}`);
  return [date || [], time].flat().join(nameIn(style, 'dateTimeSeparator') === 'space' ? ' ' : "'T'") + zone.join('');
}

function writingFor({ self, machine }: Call<Instance>): Writing {
  return {
    reckoner: new Reckoner(GREGORIAN, clockOf(fieldOf(self, 'timeZone'), machine), ISO_WEEK),
    conventions: new Conventions(record(machine, 'Locale', { identifier: 'en_US_POSIX' }), machine),
  };
}

export const ISO8601_STYLE = withGaps<Instance>({
  'format(_: Date) -> String'(call, { since2001 }: Instant) {
    const time = since2001 + (isFormatter(call.self) ? HALF_A_MILLISECOND : 0);
    return writePattern(time, patternOf(call.self), writingFor(call));
  },
  '_read(_: String) -> Date?'(call, text: string) {
    if (!isFormatter(call.self) && text.includes('/')) return null;
    const pattern = patternOf(call.self);
    const time = readPattern(text, pattern, writingFor(call), {
      ignoresRest: true,
      carriesDay: true,
      defaults: isFormatter(call.self) ? {} : { year: 1970 },
    });
    if (time === undefined && !isFormatter(call.self) && /\d\d\.\d/.test(text))
      throw new Gap('one reading of fractional seconds, which watchOS 26 changed, in Date.ISO8601FormatStyle');
    return time === undefined ? null : Instant.since2001(time);
  },
});
