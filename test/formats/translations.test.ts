import { Gauge, Text } from 'subdial/views';
import { describe, expect, test } from 'vitest';
import { appWith } from '../support/app';
import { body, circular, cli, failure, folderWith, rectangular } from '../support/helpers';

const unit = (value) => ({ stringUnit: { state: 'translated', value } });
const varied = (kind, forms) => ({
  variations: {
    [kind]: Object.fromEntries(
      Object.entries(forms).map(([name, form]) => [name, typeof form === 'string' ? unit(form) : form]),
    ),
  },
});
const catalog = (strings, sourceLanguage = 'en') => ({
  'App/Localizable.xcstrings': {
    sourceLanguage,
    strings: Object.fromEntries(Object.entries(strings).map(([key, localizations]) => [key, { localizations }])),
  },
});
const xml = (value) =>
  typeof value === 'string'
    ? `<string>${value}</string>`
    : `<dict>${Object.entries(value)
        .map(([key, each]) => `<key>${key}</key>${xml(each)}`)
        .join('\n')}</dict>`;
const plist = (value) =>
  `<?xml version="1.0" encoding="UTF-8"?>\n<!DOCTYPE plist PUBLIC "-//Apple//DTD PLIST 1.0//EN" "PropertyList-1.0.dtd">\n<plist version="1.0">${xml(value)}</plist>`;
const rule = (forms) => ({
  NSStringFormatSpecTypeKey: 'NSStringPluralRuleType',
  NSStringFormatValueTypeKey: 'd',
  ...forms,
});

/** What is shown, and then the code of each finding. */
async function said(app, text, locale = 'en-US') {
  const { texts, diagnostics } = await app.layout(rectangular(Text(text).font({ size: 8 })), { locale });
  return [texts[0].text, ...diagnostics.map(({ code }) => code)].join(' | ');
}

describe('a string catalog', () => {
  const files = catalog({
    '%lld laps': {
      en: varied('plural', { zero: 'No laps', one: '%lld lap', other: '%lld laps' }),
      de: varied('plural', { one: '%lld Runde', other: '%lld Runden' }),
      ru: varied('plural', { one: '%lld круг', few: '%lld круга', many: '%lld кругов', other: '%lld круга' }),
    },
    '%@ • %lld': {},
    '%@ beat %@': { de: unit('%2$@ verlor gegen %1$@') },
    open: {
      en: varied('device', {
        iphone: 'Tap',
        applewatch: varied('plural', { one: 'Turn once', other: 'Turn' }),
        other: 'Click',
      }),
    },
    '%lld in %lld': {
      en: {
        ...unit('%#@days@: %#@runs@'),
        substitutions: {
          runs: { argNum: 1, formatSpecifier: 'lld', ...varied('plural', { one: '%arg run', other: '%arg runs' }) },
          days: { argNum: 2, formatSpecifier: 'lld', ...varied('plural', { one: 'A day', other: '%arg days' }) },
        },
      },
    },
  });

  test.each([
    ['%lld laps', [1], 'en-US', '1 lap'],
    ['%lld laps', [0], 'en-GB', 'No laps'],
    ['%lld laps', [1200], 'de-DE', '1.200 Runden'],
    ['%lld laps', [3], 'ru', '3 круга'],
    ['%lld laps', [11], 'ru', '11 кругов'],
    ['%lld laps', [21], 'ru', '21 круг'],
    ['%lld laps', [1], 'fr', '1 lap'],
    ['%@ beat %@', ['Ann', 'Bo'], 'de', 'Bo verlor gegen Ann'],
    ['%@ beat %@', ['Ann', 'Bo'], 'en', 'Ann beat Bo'],
    ['%@ beat %@', ['Ann', 'Bo'], 'ru', 'Ann beat Bo | missing-translation'],
    ['%@ • %lld', ['a', 1], 'de', 'a • 1'],
    ['open', [1], 'en', 'Turn once'],
    ['%lld in %lld', [1, 3], 'en', '3 days: 1 run'],
    ['%lld lap', [3], 'en', '3 lap | missing-translation'],
    ['%lld laps', ['three'], 'en', 'three laps | format-mismatch'],
    ['%@ beat %@', ['Ann'], 'en', 'Ann beat %@ | format-mismatch'],
  ])('%s with %j in %s is %s', async (key, args, locale, expected) => {
    expect(await said(await appWith(files), { key, args }, locale)).toBe(expected);
  });

  test('is reached from a template, a label and a run, and has a short form', async () => {
    const { layout } = await appWith(files);
    const laps = { key: '%lld laps', args: [1] };
    const long = { key: '%@ beat %@', shortKey: '%@', args: ['Alexandria', 'Bartholomew'] };
    const documents = [
      body(laps, long, { body2Text: '' }),
      circular(Gauge({ value: 0, label: laps })),
      rectangular(Text(['+', laps])),
      { family: 'accessoryCorner', content: Text(''), label: laps },
    ];
    const texts = await Promise.all(
      documents.map(async (document) => (await layout(document)).texts.map(({ text }) => text).join()),
    );
    expect(texts).toEqual(['1 lap,Alexandria,', '1 lap', '+1 lap', ',1 LAP']);
  });
});

test.each([
  ['%.1f km, %d%%', [2.25, 40], 'de', '2,2 km, 40%'],
  ['%02d:%02lld', [7, 5], 'en', '07:05'],
  ['%+d %f %g', [3, 0.5, 0.25], 'en', '+3 0.500000 0.25'],
  ['%X [%3d] [%-3d]', [255, 1, 1], 'en', 'FF [  1] [1  ]'],

  ['100% done', undefined, 'en', '100% done'],
  ['At %@', [{ type: 'time', date: '2026-03-06T18:05Z' }], 'de', 'At 18:05'],
  ['%d', [1.5], 'en', '2 | format-mismatch'],
])('the format %s with %j', async (key, args, locale, expected) => {
  expect(await said(await appWith(catalog({ [key]: {} })), { key, args }, locale)).toBe(expected);
});

describe('a .strings file', () => {
  const text = '/* A "greeting" */\n"hi" = "Grüß \\"dich\\"\\U00e9";\n// "hi" = "no";\nbare = word; "alone";\n';
  const list = plist({ hi: 'Grüß &quot;dich&quot;é', bare: 'word', alone: 'alone' });
  const saved = {
    'UTF-8': text,
    'UTF-8 with a mark and CRLF': `\ufeff${text.replaceAll('\n', '\r\n')}`,
    'UTF-16': Buffer.from(`\ufeff${text}`, 'utf16le'),
    'big-endian UTF-16 with no mark': Buffer.from(text, 'utf16le').swap16(),
    XML: list,
    'XML that declares a code page': Buffer.from(list.replace('UTF-8', 'windows-1252'), 'latin1'),
  };

  test.each(Object.keys(saved))('is read in %s', async (form) => {
    const app = await appWith({ 'de.lproj/Localizable.strings': saved[form] });
    expect(await Promise.all(['hi', 'bare', 'alone'].map((key) => said(app, { key }, 'de')))).toEqual([
      'Grüß "dich"é',
      'word',
      'alone',
    ]);
  });

  test('that lacks a key shows the key, and another table is named', async () => {
    const app = await appWith({
      'en.lproj/Localizable.strings': 'a = one; b = two;',
      'de.lproj/Localizable.strings': 'a = eins;',
      'de.lproj/Other.strings': 'b = zwei;',
    });
    expect([await said(app, { key: 'b' }, 'de'), await said(app, { key: 'b', table: 'Other' }, 'de')]).toEqual([
      'b | missing-translation',
      'zwei',
    ]);
  });
});

test.each([
  ['de-CH', 'de-CH'],
  ['de-AT', 'de'],
  ['zh-TW', 'zh-Hant'],
  ['zh-CN', 'zh-Hans'],
  ['es-MX', 'es-419'],
  ['es-ES', 'es'],
  ['en-AU', 'en-GB'],
  ['en-US', 'en'],
  ['pt-PT', 'pt_BR'],
  ['no', 'nb'],
  ['it', 'Italian'],
  ['sr-Latn', 'fr'],
])('a wearer in %s gets %s', async (locale, expected) => {
  const languages = 'de de-CH zh-Hans zh-Hant es es-419 en en-GB pt_BR nb Italian sr fr'.split(' ');
  const tables = Object.fromEntries(languages.map((name) => [`${name}.lproj/Localizable.strings`, `a = "${name}";`]));
  const app = await appWith({ ...tables, 'A.xcodeproj/project.pbxproj': '{ developmentRegion = fr; }' });
  expect(await said(app, { key: 'a' }, locale)).toBe(expected);
});

test('a .stringsdict overrides the .strings beside it', async () => {
  const app = await appWith({
    'en.lproj/Localizable.strings': 'goal = plain; other = kept;',
    'en.lproj/Localizable.stringsdict': plist({
      goal: { NSStringLocalizedFormatKey: '%@: %#@n@', n: rule({ one: 'once in %3$d', other: '%d times in %3$d' }) },
      open: { NSStringDeviceSpecificRuleType: { iphone: 'Tap', applewatch: 'Turn' } },
      hello: { NSStringVariableWidthRuleType: { 1: 'Hi', 20: 'Hello' } },
      loop: { NSStringLocalizedFormatKey: '%#@n@', n: rule({ other: '%#@n@' }) },
    }),
  });
  const texts = [
    { key: 'goal', args: ['Ann', 1, 7] },
    { key: 'goal', args: ['Ann', 2, 7] },
    { key: 'other' },
    { key: 'open' },
    { key: 'hello' },
    { key: 'loop', args: [1] },
  ];
  expect(await Promise.all(texts.map((text) => said(app, text)))).toEqual([
    'Ann: once in 7',
    'Ann: 2 times in 7',
    'kept',
    'Turn',
    'Hello',
    '%#@n@ | format-mismatch',
  ]);
});

test('with no table, the key is the English', async () => {
  const app = await appWith({});
  const laps = { key: '%lld laps', args: [3] };
  expect([await said(app, laps), await said(app, laps, 'de')]).toEqual(['3 laps', '3 laps | missing-translation']);
});

test.each([
  ['Localizable.strings', '"a" = "b"\n"c" = "d";', /Localizable\.strings, line 2, column 1: expected ";"/],
  ['Localizable.strings', '"a" = "b;', /never closed/],
  ['Localizable.strings', Buffer.from('"a" = "Grüße";', 'latin1'), /Localizable\.strings is not UTF-8/],
  ['Localizable.strings', 'bplist00', /compiled/],
  ['Localizable.stringsdict', '<plist><dict><key>a</key></plist>', /Localizable\.stringsdict: .*line 1/],
  ['Localizable.stringsdict', plist({ a: { n: 'x' } }), /"a" has no NSStringLocalizedFormatKey/],
  ['Localizable.xcstrings', { strings: [] }, /Localizable\.xcstrings: expected "strings"/],
])('a damaged %s is an error that says why', async (name, content, message) => {
  expect((await failure(said(await appWith({ [`en.lproj/${name}`]: content }), { key: 'a' }))).message).toMatch(
    message,
  );
});

test("check tries each of the project's languages", async () => {
  const files = {
    ...catalog({ tide: { en: unit('High tide'), de: unit('Hochwasser am Nachmittag') } }),
    'App/fr.lproj/Localizable.strings': 'tide = "Marée";',
    'a.json': body({ key: 'tide' }),
  };
  const { status, stdout } = cli(['check', 'a.json', '--assets', 'App', '--locales', 'project', '--json'], {
    cwd: folderWith(files),
  });
  expect([status, JSON.parse(stdout)]).toMatchObject([1, [{ code: 'text-truncated', locales: ['de'] }]]);
  expect((await failure((await appWith({})).check(body('a'), { locales: 'project' }))).path).toBe('options.locales');
});
