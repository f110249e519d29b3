import { resolve } from 'node:path';
import { layout } from 'subdial';
import { describe, expect, test } from 'vitest';
import { OptionResolver } from '../../src/engine/option-resolver';
import { App } from '../../src/formats/app/app';
import { Formatters } from '../../src/providers/formatters';
import { Moment } from '../../src/providers/moment';
import { ladderOf, textViewLadder } from '../../src/providers/text';
import { body, cli, leaves, shown } from '../support/helpers';

const NOW = '2026-01-01T00:00:00Z';
const formatters = new Formatters();
const app = new App(resolve('examples'), true);
const momentFor = (options) =>
  new Moment(new OptionResolver(formatters, app).plain({ now: NOW, ...options }), formatters, app);
const spell = ({ rungs }) => [
  ...new Set(
    rungs.map((rung) =>
      rung()
        .map(({ text }) => text)
        .join(''),
    ),
  ),
];
const ladder = (provider, options) => spell(ladderOf(provider, momentFor(options)));
const at = (time) => `2026-01-01T${time}:00Z`;
const [MINUTE, HOUR, DAY] = [60, 3600, 86_400];
const after = (seconds) => new Date(Date.parse(NOW) + seconds * 1000);
const relative = (style, seconds, units, options) =>
  ladder({ type: 'relativeDate', date: after(seconds), style, units }, options);

describe("Apple's examples", () => {
  test('a date drops its year, then its weekday, then its month', () => {
    expect(ladder({ type: 'date', date: '2019-12-28', units: ['year', 'month', 'day', 'weekday'] })).toEqual([
      'Saturday, December 28, 2019',
      'Saturday, December 28',
      'Saturday, Dec 28',
      'Sat, Dec 28',
      'Dec 28',
      '28',
    ]);
    expect(ladder({ type: 'date', date: '2015-12-23', units: ['weekday', 'month', 'day'] })).toEqual([
      'Wednesday, December 23',
      'Wednesday, Dec 23',
      'Wed, Dec 23',
      'Dec 23',
      '23',
    ]);
  });

  test.each([
    ['10:09', ['10:09AM', '10:09']],
    ['23:23', ['11:23PM', '11:23']],
  ])('the time %s', (time, spellings) => {
    expect(ladder({ type: 'time', date: at(time) })).toEqual(spellings);
  });

  test.each([
    [at('09:30'), at('15:30'), ['9:30AM - 3:30PM', '9:30AM–3:30PM', '9:30AM', '9:30']],
    [at('09:30'), at('10:30'), ['9:30 - 10:30AM', '9:30–10:30AM', '9:30AM', '9:30']],
    [at('21:30'), at('22:30'), ['9:30 - 10:30PM', '9:30–10:30PM', '9:30PM', '9:30']],
    [at('10:15'), at('11:15'), ['10:15 - 11:15AM', '10:15–11:15AM', '10:15AM', '10:15']],
    ['2026-01-01', '2026-01-07', ['Jan 1 - Jan 7', '1/1 - 1/7', 'Jan 1', '1/1']],
  ])('the interval from %s to %s', (start, end, spellings) => {
    expect(ladder({ type: 'timeInterval', start, end })).toEqual(spellings);
  });

  test.each([
    ['natural', 0, '0 mins'],
    ['natural', 2 * HOUR + 7 * MINUTE, '2hrs 7mins'],
    ['natural', 13 * MINUTE + 5, '13mins 5secs'],
    ['natural', 25 * DAY, '3wks 4days'],
    ['natural', 822 * DAY, '2yrs 3mos'],
    ['naturalAbbreviated', 10 * HOUR + 9 * MINUTE, '10H 9M'],
    ['naturalFull', 10 * HOUR + 9 * MINUTE, '10 hours 9 minutes'],
    ['offset', 0, 'Now'],
    ['offset', -14, '+14 seconds'],
    ['offset', 59 * MINUTE, '-59 minutes'],
    ['offset', -2 * HOUR, '+2 hours'],
    ['offset', 6 * DAY, '-6 days'],
    ['offset', -84 * DAY, '+12 weeks', ['week', 'day']],
    ['offsetShort', 10 * HOUR, '10 hrs'],
    ['offsetShort', 9 * MINUTE, '9 min'],
    ['timer', 14, '0:14'],
    ['timer', 152, '2:32'],
    ['timer', 21 * HOUR + 15 * MINUTE + 59, '21:15:59'],
    ['timer', 10 * HOUR + 9 * MINUTE, '10:09', ['hour', 'minute']],
  ])('%s at %d s is %s', (style, seconds, text, units) => {
    expect(relative(style, seconds, units)[0]).toBe(text);
  });

  test("the documentation's shorter spelling is the next rung", () => {
    expect(relative('natural', 10 * HOUR + 9 * MINUTE)).toEqual([
      '10hrs 9mins',
      '10hrs 9min',
      '10H 9M',
      '10hrs',
      '10H',
    ]);
  });

  test.each([
    [{ style: 'relative', date: after(674) }, '11 min, 14 sec'],
    [{ style: 'relative', date: after(-2 * HOUR - 23 * MINUTE) }, '2 hours, 23 minutes'],
    [{ style: 'relative', date: '2027-02-01' }, '1 year, 1 month'],
    [{ style: 'offset', date: after(674) }, '-11 minutes'],
    [{ style: 'offset', date: after(-2 * HOUR) }, '+2 hours'],
    [{ style: 'offset', date: '2026-04-01' }, '-3 months'],
    [{ style: 'timer', date: after(900) }, '15:00'],
    [{ style: 'timer', date: after(-152) }, '2:32'],
    [{ style: 'timer', date: after(36 * HOUR + 59 * MINUTE + 1) }, '36:59:01'],
    [{ style: 'date', date: '2020-04-01' }, 'April 1, 2020'],
    [{ style: 'time', date: at('09:41') }, '9:41AM'],
    [{ start: at('09:30'), end: at('14:45') }, '9:30AM-2:45PM'],
  ])('SwiftUI text %j is %s', (view, text) => {
    expect(spell(textViewLadder(view, momentFor()))).toEqual([text]);
  });
});

test.each([
  ['en-GB', 'Wednesday 23 December', '15:05', '2hrs 7mins', '2 hours 7 minutes'],
  ['de-DE', 'Mittwoch, 23. Dezember', '15:05', '2 Std. 7 Min.', '2 Stunden 7 Minuten'],
  ['fr-FR', 'mercredi 23 décembre', '15:05', '2 h 7 min', '2 heures 7 minutes'],
  ['ja-JP', '12月23日水曜日', '15:05', '2時間7分', '2時間7分'],
])('%s', (locale, ...texts) => {
  const providers = [
    { type: 'date', date: '2015-12-23', units: ['weekday', 'month', 'day'] },
    { type: 'time', date: at('15:05') },
  ];
  const intervals = ['natural', 'naturalFull'].map(
    (style) => relative(style, 2 * HOUR + 7 * MINUTE, undefined, { locale })[0],
  );
  expect([...providers.map((provider) => ladder(provider, { locale })[0]), ...intervals]).toEqual(texts);
});

test('Japanese puts the period first', () => {
  expect(
    ladder({ type: 'timeInterval', start: at('15:05'), end: at('16:00') }, { locale: 'ja-JP', hourCycle: 'h12' })[0],
  ).toBe('午後3:05 - 4:00');
});

describe.each([
  ['forward', '2026-03-07T12:00:00', '2026-03-08T12:00:00', '23:00:00'],
  ['back', '2026-10-31T12:00:00', '2026-11-01T12:00:00', '25:00:00'],
])('when the clocks go %s', (_, now, date, elapsed) => {
  const options = { now, timeZone: 'America/New_York' };
  test('noon to noon is one day', () =>
    expect(ladder({ type: 'relativeDate', date, style: 'naturalFull' }, options)[0]).toBe('1 day'));
  test('a timer counts elapsed time', () =>
    expect(ladder({ type: 'relativeDate', date, style: 'timer' }, options)[0]).toBe(elapsed));
});

test('a skipped wall time moves on, and a repeated one is the first', () => {
  const inUtc = (date) =>
    ladder({ type: 'time', date, timeZone: 'UTC' }, { timeZone: 'America/New_York', hourCycle: 'h23' })[0];
  expect([inUtc('2026-03-08T02:30'), inUtc('2026-11-01T01:30')]).toEqual(['07:30', '05:30']);
});

test('a month from 31 January ends with February', () => {
  expect(ladder({ type: 'relativeDate', date: '2026-02-28', relativeTo: '2026-01-31', style: 'naturalFull' })[0]).toBe(
    '1 month',
  );
});

test('a countdown reads zero only when it is over', () => {
  expect([0.4, 0, -0.9, -1].map((seconds) => relative('timer', seconds)[0])).toEqual(['0:01', '0:00', '0:00', '0:01']);
});

test('a weekday comes before its day, and can be upper case', () => {
  expect(ladder({ type: 'date', date: '2016-09-23', units: ['weekday', 'day'], uppercase: true })).toEqual([
    'FRIDAY 23',
    'FRI 23',
    '23',
  ]);
});

test('a format takes its arguments in turn or by position, and they step down together', () => {
  const args = [
    { text: 'Lunch', shortText: 'L' },
    { type: 'time', date: at('12:30') },
  ];
  expect(ladder({ type: 'format', format: '%@ at %@, 5%%', args })).toEqual(['Lunch at 12:30PM, 5%', 'L at 12:30, 5%']);
  expect(ladder({ type: 'format', format: '%2$@ %1$@', args })[0]).toBe('12:30PM Lunch');
});

test('layout takes the longest spelling that fits', async () => {
  const date = { type: 'date', date: '2015-12-23', units: ['weekday', 'month', 'day'] };
  expect((await shown(body('', date, { body2Text: '' })))[1]).toBe('Wednesday, Dec 23');
  expect(await shown({ template: 'modularSmallSimpleText', text: date })).toEqual(['23']);
});

test('AM and PM are small capitals, and a timer has tabular digits', async () => {
  const [digits, period] = leaves(await layout(body({ type: 'time', date: at('10:09') })));
  expect(period.size / digits.size).toBeCloseTo(0.79);
  const width = async (seconds) =>
    (await layout(body({ type: 'relativeDate', date: after(seconds), style: 'timer' }), { now: NOW })).texts[0].frame
      .width;
  expect(await width(71)).toBeCloseTo(await width(480), 5);
});

test("nothing follows the host's zone or language", () => {
  const input = JSON.stringify(
    body(
      { type: 'date', date: '2026-03-08T23:30', units: ['weekday', 'day'] },
      { type: 'time', date: '2026-03-08T23:30:00Z' },
    ),
  );
  const drawn = (env) => cli(['render', '-', '--format', 'svg'], { input, env: { ...process.env, ...env } }).stdout;
  expect(drawn({ TZ: 'UTC', LC_ALL: 'C' })).toContain('Sunday 8, 11:30PM');
  expect(drawn({ TZ: 'Pacific/Kiritimati', LC_ALL: 'ar_EG.UTF-8', LANG: 'tr_TR.UTF-8' })).toBe(
    drawn({ TZ: 'UTC', LC_ALL: 'C' }),
  );
});

test('a day with no time stays that day in the zone that shows it', () => {
  expect(ladder({ type: 'date', date: '2026-03-01', units: ['month', 'day'], timeZone: 'America/New_York' })[0]).toBe(
    'March 1',
  );
});

test('an offset reads Now only within a minute, whatever its units', () => {
  const offset = (date) => ladder({ type: 'relativeDate', style: 'offset', units: ['day'], date })[0];
  expect([offset('2026-01-01T00:00:30Z'), offset('2026-01-01T23:00Z')]).toEqual(['Now', '0 days']);
});
