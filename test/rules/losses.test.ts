// What would be lost on the watch with nothing to show for it.
import { check, layout, render } from 'subdial';
import { Capsule, Gauge, HStack, Image, Rectangle, RenderingMode, Text, ZStack } from 'subdial/views';
import { describe, expect, test } from 'vitest';
import { circular, codes, disc, failure, middle, rectangular, shown } from '../support/helpers';

const found = async (document, options) =>
  (await layout(document, options)).diagnostics.map(({ severity, code, path }) => `${severity} ${code} ${path}`);
const framed = (source) => Image(source).resizable().frame({ width: 30, height: 30 });

test("an image that is too large for a widget's archive gets a note, by family", async () => {
  expect(await found(circular(framed(disc(512, 200))))).toEqual(['note image-too-large content.source']);
  expect(await found(circular(framed(disc(100, 40))))).toEqual([]);
  expect(await found(rectangular(framed(disc(256, 100))))).toEqual([]);
});

test("a corner's gauge loses its title and its value", async () => {
  const corner = (more) => ({ family: 'accessoryCorner', content: Text('18'), label: Gauge({ value: 0.5, ...more }) });
  expect(await found(corner({ label: 'Low 9', currentValueLabel: '9' }))).toEqual([
    'warning content-left-out label.label',
    'warning content-left-out label.currentValueLabel',
  ]);
  expect(await found(corner({ label: '', minimumValueLabel: '0' }))).toEqual([]);
});

test('an inline widget loses a second image and an overlay', async () => {
  const heart = Image({ systemName: 'heart' });
  const content = HStack(heart, Text('7').overlay(Text('!')), heart);
  expect(await codes({ family: 'accessoryInline', content })).toEqual(['content-left-out', 'content-left-out']);
});

test('night mode loses text on a filled shape, unless the text is cut out', async () => {
  const pill = Capsule().fill('yellow').frame({ width: 80, height: 30 }).widgetAccentable();
  const night = (text) => ({
    face: 'modularUltra',
    nightMode: true,
    slots: { center: rectangular(ZStack(pill, text).compositingGroup()) },
  });
  expect(await codes(night(Text('64%').foregroundColor('black')))).toEqual(['low-contrast']);
  expect(await codes(night(Text('64%').blendMode('destinationOut')))).toEqual([]);
});

test('black artwork is lost on a black face', async () => {
  const round = (color) => ({ template: 'graphicCircularImage', image: disc(100, 40, color) });
  expect([await codes(round('#000')), await codes(round('#fff'))]).toEqual([['low-contrast'], []]);
});

test('check tries an inline widget in the small slot', async () => {
  const inline = (text) => ({ family: 'accessoryInline', content: Text(text) });
  const note = { code: 'cut-in-small-slot', severity: 'note', message: expect.stringContaining('topLeft') };
  expect(await check(inline('Sunset in 25 min'))).toMatchObject([note]);
  expect(await check({ families: { accessoryInline: inline('Sunset in 25 min') } })).toMatchObject([note]);
  expect(await check(inline('9°'))).toEqual([]);
});

test('text that fits by less than the error gets a note, unless it is cut on another watch', async () => {
  const text = Text('Harbour walk').lineLimit(1);
  const { width } = (await layout(rectangular(text))).texts[0].frame;
  const document = rectangular(text.frame({ width: width + 1 }));
  expect(await codes(document)).toEqual(['text-barely-fits']);
  expect(await check(document, { textSizes: 'larger' })).toMatchObject([{ code: 'text-truncated' }]);
});

describe('a setting that can have no effect', () => {
  test.each([
    [{ face: 'modular', dial: 'light' }, {}, 'dial'],
    [{ face: 'modular', coloredBackground: true }, {}, 'coloredBackground'],
    [{ face: 'utility', style: 'analog' }, {}, 'style'],
    [{ face: 'color', showsDate: false }, {}, 'showsDate'],
    [{ face: 'utility' }, { slot: 'bottom' }, 'options.slot'],
    [circular(Text('1')), { slot: 'bottomLeft' }, 'options.slot'],
    [{ ...rectangular(Text('1')), label: 'Steps' }, {}, 'label'],
  ])('%j with %j is reported', async (document, options, path) => {
    expect(await found(document, options)).toEqual([`warning no-effect ${path}`]);
  });

  test('is quiet where it has one', async () => {
    expect(await check({ face: 'modular', color: 'red', coloredBackground: true, showsDate: false })).toEqual([]);
    expect(await found({ face: 'modular', coloredBackground: true }, { tint: 'red' })).toEqual([]);
    expect(await found(circular(Text('1')), { face: 'modular', slot: 'bottomLeft' })).toEqual([]);
  });
});

test('curved content is found inside a branch', async () => {
  const curved = Text('21 km').widgetCurvesContent();
  const document = {
    family: 'accessoryCorner',
    label: 'Run',
    content: RenderingMode({ fullColor: curved, tinted: curved }),
  };
  expect([await shown(document), await codes(document)]).toEqual([['21 KM', 'RUN'], []]);
});

test("an image's rendering mode decides whose colour it has", async () => {
  const drawn = (mode) =>
    middle(
      circular(
        Image(disc(60, 30, '#00f'))
          .renderingMode(mode)
          .foregroundColor('#ff0000'),
      ),
    );
  expect([await drawn('template'), await drawn('original')]).toEqual([
    [255, 0, 0],
    [0, 0, 255],
  ]);
});

test('an unknown modifier is called one', async () => {
  const { message } = await failure(render(rectangular({ view: 'Text', text: 'Hi', modifiers: [{ wobble: true }] })));
  expect(message).toContain('there is no modifier "wobble"');
});

test('shapes merge under a tint only where they touch', async () => {
  const pair = (spacing) =>
    rectangular(
      HStack({ spacing }, Rectangle().fill('red'), Rectangle().fill('blue'), Rectangle().fill('red').opacity(0.3)),
    );
  const { diagnostics } = await layout(pair(0), { tint: 'red' });
  expect(diagnostics).toMatchObject([{ path: 'content.children[1]', message: expect.stringContaining('children[0]') }]);
  expect(await codes(pair(4), { tint: 'red' })).toEqual([]);
});
