import { check, sheet } from 'subdial';
import { Circle, Text, ZStack } from 'subdial/views';
import { describe, expect, test } from 'vitest';
import {
  body,
  codes,
  decode,
  DEVICES,
  EXAMPLES,
  failure,
  GRAPHIC_DEVICES,
  image,
  rectangular,
  ring,
} from '../support/helpers';

const long = 'Quarterly planning review';

describe('check', () => {
  test('merges a cut over every watch and both modes into one finding', async () => {
    expect(await check(body(long))).toMatchObject([
      { code: 'text-truncated', path: 'headerText', devices: GRAPHIC_DEVICES, modes: ['fullColor', 'tinted'] },
    ]);
    expect((await check(body(long), { devices: ['40mm', '41mm'] }))[0].message).toMatch(
      /is cut to "Quarterly pl\w*…" on 40mm and 41mm, [\d.]+ pt over/,
    );
  });

  test("tries all ten watches for a legacy family, whatever the document's preview says", async () => {
    expect(
      (await check({ template: 'utilitarianSmallFlat', text: long, preview: { device: '45mm' } }))[0].devices,
    ).toEqual(DEVICES);
  });

  test('names only the mode that a fault is in', async () => {
    const document = rectangular(ZStack(Circle().fill('#003366'), Text('Hi')));
    expect((await check(document)).map(({ code, modes }) => [code, modes])).toEqual([
      ['detail-lost-in-tint', ['tinted']],
      ['low-contrast', ['tinted']],
    ]);
  });

  test('tries every entry, and merges those with the same fault', async () => {
    const entries = ['Fine', long, 'Fine', long, `${long} two`].map((header, hour) => ({
      date: `2026-01-01T0${hour}:00`,
      content: body(header),
    }));
    expect(await check({ entries })).toMatchObject([
      { path: 'entries[1].content.headerText', entries: 2 },
      { path: 'entries[4].content.headerText' },
    ]);
    expect(await check({ face: 'modular', slots: { center: { entries } } })).toHaveLength(2);
  });

  test('tries every family and sample of a complication', async () => {
    const document = {
      families: { graphicCircular: ring({ fillFraction: 2 }), graphicRectangular: body('Fine') },
      sample: body(long),
    };
    expect((await check(document)).map(({ path }) => path)).toEqual([
      'families.graphicCircular.gauge.fillFraction',
      'sample.headerText',
    ]);
  });

  test('tries other locales and larger text on request', async () => {
    const date = rectangular(Text({ date: '2026-09-23', style: 'date' }).font('caption').lineLimit(1));
    expect(await check(date)).toEqual([]);
    expect(await check(date, { locales: ['es-ES'] })).toMatchObject([{ locales: ['es-ES'] }]);
    expect((await check(date, { textSizes: 'larger' }))[0].textSizes).toContain('accessibility3');
  });

  test('refuses a watch that cannot show the document, rather than passing it unseen', async () => {
    expect((await failure(check(body(long), { device: '38mm' }))).code).toBe('unsupported-device');
  });

  test('reports a stroke that spills from its slot, but not a background that fills it', async () => {
    const circular = (content) => codes({ family: 'accessoryCircular', content });
    expect(await circular(Circle().stroke('red', { lineWidth: 6 }))).toEqual(['content-clipped']);
    expect([
      await circular(Circle().strokeBorder('red', { lineWidth: 6 })),
      await circular({ view: 'Color', color: 'red' }),
    ]).toEqual([[], []]);
    expect(await codes({ template: 'graphicCircularImage', image: image(100, 100) })).toEqual([]);
  });
});

describe('sheet', () => {
  const labels = async (documents, options) =>
    /aria-label="(.*?)"/.exec((await sheet(documents, { ...options, format: 'svg' })).data)[1];

  test("is watches by Xcode's eight colours", async () => {
    const text = await labels(ring({ fillFraction: 1 }, 'X'));
    expect(text).toContain('multicolor, blue, green, orange, pink, purple, red, yellow');
    expect([GRAPHIC_DEVICES.every((device) => text.includes(device)), text.match(/\bX\b/g).length]).toEqual([true, 64]);
  });

  test('has a row for every family of a complication', async () => {
    const text = await labels([EXAMPLES.complication], { tints: ['red'] });
    for (const family of Object.keys(EXAMPLES.complication.families)) expect(text).toContain(`${family} 45mm`);
  });

  test('marks findings beside the pictures, and returns them', async () => {
    const options = { devices: ['40mm', '45mm'], tints: ['multicolor'] };
    expect(await labels(body(long), options)).toContain('text-truncated at headerText');
    const { data, width, height, diagnostics } = await sheet(body(long), options);
    expect(await decode(data)).toMatchObject({ width, height });
    expect(diagnostics).toMatchObject([{ code: 'text-truncated', devices: ['40mm', '45mm'] }]);
  });
});

test('check tries the last second of an entry whose text runs', async () => {
  const date = '2026-03-01T10:00Z';
  const content = { family: 'accessoryCircular', content: Text({ date, style: 'timer' }).lineLimit(1) };
  const until = (endDate) => check({ entries: [{ date, content }], endDate });
  expect(await until('2026-03-01T10:09Z')).toEqual([]);
  expect(await until('2026-03-02T09:00Z')).toMatchObject([
    { code: 'text-truncated', message: expect.stringMatching(/minimumScaleFactor/) },
  ]);
});

test('a cut that a line break causes says so', async () => {
  expect((await check(body('A\nB')))[0].message).toMatch(/more lines than there is room for/);
});

test('one character on a tight background is judged against that background', async () => {
  const on = (color) => codes(rectangular(Text('7').foregroundColor(color).background('white')));
  expect([await on('black'), await on('white')]).toEqual([[], ['low-contrast']]);
});

test("night mode's own dim red is no finding", async () => {
  expect(
    await check({ face: 'modularUltra', nightMode: true, slots: { center: body('a', 'b', { body2Text: 'c' }) } }),
  ).toEqual([]);
});
