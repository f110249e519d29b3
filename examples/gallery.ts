// One sample of every ClockKit template and WidgetKit family. The gallery in the docs and the goldens are drawn from it.
import type { FullColorImageProvider, Template, TextProvider, View, Widget } from 'subdial';
import {
  AccessoryWidgetBackground,
  Capsule,
  Circle,
  Gauge,
  HStack,
  Image,
  Label,
  Spacer,
  Text,
  VStack,
  ZStack,
} from 'subdial/views';

export const NOW = '2026-03-06T10:09:30Z';

const symbol = (name: string, color: string): FullColorImageProvider => ({
  fullColor: { symbol: name, tintColor: color },
  tinted: { symbol: name },
});
const badge = 'examples/images/badge.svg';
const sunset = 'examples/images/sunset.svg';
const fill = { style: 'fill', colors: ['green'], fillFraction: 0.7 };
const ring = { style: 'ring', colors: ['cyan', 'yellow', 'red'], fillFraction: 0.4 };
const time = { type: 'time', date: '2026-03-06T19:24:00Z' };
const colored = (text: string, tintColor: string): TextProvider => ({ text, tintColor });
const mark = (name: string): View =>
  Image({ systemName: name }).resizable().scaledToFit().padding(2).foregroundColor('yellow').complicationForeground();
const bars = HStack(
  { alignment: 'bottom', spacing: 4 },
  ...[14, 26, 20, 38, 30, 44, 22].map((height) => Capsule().frame({ height })),
).foregroundColor('mint');

const circular = {
  ClosedGaugeText: { gauge: fill, centerText: '70' },
  ClosedGaugeImage: { gauge: fill, image: symbol('bolt.fill', 'yellow') },
  ClosedGaugeView: { gauge: fill, label: Text('AM').bold() },
  OpenGaugeRangeText: {
    gauge: ring,
    centerText: '72',
    leadingText: colored('64', 'cyan'),
    trailingText: colored('88', 'red'),
  },
  OpenGaugeSimpleText: { gauge: ring, centerText: '42', bottomText: colored('AQI', 'cyan') },
  OpenGaugeImage: { gauge: ring, centerText: '4.0', bottomImage: symbol('sun.max.fill', 'yellow') },
  OpenGaugeView: {
    gauge: fill,
    centerText: '70',
    bottomLabel: Circle().fill('green').padding(1.5).complicationForeground(),
  },
  StackText: { line1Text: colored('LON', 'orange'), line2Text: '6:09' },
  StackImage: { line1Image: symbol('sunset.fill', 'orange'), line2Text: '7:24' },
  StackViewText: { content: mark('moon.fill'), text: '84%' },
  Image: { image: badge },
  View: { content: ZStack(Circle().fill('indigo').opacity(0.25), Text('Go').font('title3').complicationForeground()) },
};

const corner = {
  GaugeText: { gauge: ring, outerText: '72°', leadingText: colored('64', 'cyan'), trailingText: colored('88', 'red') },
  GaugeImage: { gauge: fill, image: symbol('timer', 'green'), leadingText: colored('14:59', 'green') },
  GaugeView: { gauge: fill, label: mark('bolt.fill') },
  StackText: {
    outerText: 'Lisbon',
    innerText: { type: 'format', format: '%@, +0 hrs', args: [time], tintColor: 'orange' },
  },
  TextImage: { text: colored('Start run', 'green'), image: symbol('figure.run', 'green') },
  TextView: { text: 'Full moon', label: mark('moon.fill') },
  CircularImage: { image: badge },
  CircularView: { content: VStack(Text('9:07'), Text('PM').complicationForeground()).foregroundColor('cyan') },
};

const header = { headerText: colored('Water', 'cyan') };
const rectangular = {
  StandardBody: {
    ...header,
    headerImage: symbol('drop.fill', 'cyan'),
    body1Text: '1.2 litres so far',
    body2Text: '4 day streak',
  },
  StandardBodyView: {
    ...header,
    headerLabel: Circle().fill('cyan').complicationForeground(),
    body1Text: 'Have another glass before lunch',
  },
  TextGauge: {
    ...header,
    headerImage: symbol('drop.fill', 'cyan'),
    body1Text: '1.2 litres so far',
    gauge: { ...fill, colors: ['blue', 'cyan'] },
  },
  TextGaugeView: {
    ...header,
    headerLabel: Circle().fill('cyan').complicationForeground(),
    bodyText: 'Mild, at 18°',
    gauge: ring,
  },
  LargeImage: { text: colored('Sunset 7:24', 'orange'), image: sunset },
  LargeView: { headerText: colored('Steps', 'mint'), content: bars },
  FullImage: { image: sunset },
  FullView: {
    content: HStack(
      VStack({ alignment: 'leading' }, Text('Steps').font('headline').complicationForeground(), Text('8,412')),
      bars,
    ),
  },
};

const drop = { symbol: 'drop.fill' };
const small = {
  RingText: { text: '63', fillFraction: 0.63, ringStyle: 'closed' },
  RingImage: { image: drop, fillFraction: 0.63, ringStyle: 'open' },
  SimpleText: { text: '68°' },
  SimpleImage: { image: { symbol: 'moon.fill' } },
  StackText: { line1Text: 'LON', line2Text: '6:09' },
  StackImage: { line1Image: { symbol: 'sunset.fill' }, line2Text: time },
};
const columns = { row1Column1Text: 'CP', row1Column2Text: '14', row2Column1Text: 'MH', row2Column2Text: '28' };
const modularSmall = { ...small, ColumnsText: columns };
const modularLarge = {
  StandardBody: {
    headerImage: { symbol: 'cloud.sun.fill' },
    headerText: 'Lisbon',
    body1Text: '18° Partly Cloudy',
    body2Text: 'H:21° L:12°',
  },
  TallBody: { headerText: 'Friday', bodyText: { type: 'date', date: NOW, units: ['month', 'day'] } },
  Table: {
    headerText: 'Final score',
    row1Column1Text: '14',
    row1Column2Text: 'Harbour',
    row2Column1Text: '28',
    row2Column2Text: 'Hillside',
  },
  Columns: {
    row1Column1Text: 'CAL',
    row1Column2Text: '396/660',
    row2Column1Text: 'MIN',
    row2Column2Text: '13/30',
    row3Column1Text: 'HOUR',
    row3Column2Text: '3/12',
    row1Image: { symbol: 'flame.fill' },
    row2Image: { symbol: 'timer' },
    row3Image: { symbol: 'figure.stand' },
    column2Alignment: 'trailing',
  },
};

function named(prefix: string, forms: Record<string, object>, tintColor?: string): Record<string, Template> {
  return Object.fromEntries(
    Object.entries(forms).map(([form, fields]) => [
      prefix + form,
      { template: prefix + form, ...fields, ...(tintColor && { tintColor }) } as Template,
    ]),
  );
}

const circularTemplates = named('graphicCircular', circular);

export const TEMPLATES: Record<string, Template> = {
  ...circularTemplates,
  ...named('graphicCorner', corner),
  ...named('graphicBezel', {
    CircularText: { circularTemplate: circularTemplates.graphicCircularStackText, text: '8:00 Yoga • Flow studio' },
  }),
  ...named('graphicRectangular', rectangular),
  ...named('graphicExtraLargeCircular', circular),
  ...named('modularSmall', modularSmall, 'cyan'),
  ...named('modularLarge', modularLarge, 'cyan'),
  ...named(
    'utilitarianSmall',
    {
      Flat: { text: '18°', image: { symbol: 'cloud.fill' } },
      Square: small.SimpleImage,
      RingText: small.RingText,
      RingImage: small.RingImage,
    },
    'green',
  ),
  ...named('utilitarianLarge', {
    Flat: { text: { type: 'format', format: '%@ Dinner', args: [time] }, image: { symbol: 'calendar' } },
  }),
  ...named('circularSmall', { ...small, StackImage: { ...small.StackImage, line2Text: '7:24' } }, 'yellow'),
  ...named('extraLarge', modularSmall, 'purple'),
};

export const WIDGETS: Record<string, Widget> = {
  accessoryCircular: {
    family: 'accessoryCircular',
    content: Gauge({
      value: 72,
      min: 64,
      max: 88,
      currentValueLabel: '72',
      minimumValueLabel: '64',
      maximumValueLabel: '88',
    })
      .tint(['cyan', 'yellow', 'red'])
      .widgetAccentable(),
  },
  accessoryCorner: {
    family: 'accessoryCorner',
    content: ZStack(AccessoryWidgetBackground(), Image({ systemName: 'bolt.fill' })),
    label: Gauge({
      value: 0.7,
      style: 'accessoryLinearCapacity',
      minimumValueLabel: '0',
      maximumValueLabel: '100',
    }).tint('green'),
  },
  accessoryRectangular: {
    family: 'accessoryRectangular',
    content: HStack(
      VStack(
        { alignment: 'leading' },
        Label('Battery', { systemImage: 'battery.75' }).font('headline').foregroundColor('green').widgetAccentable(),
        Text('75%, charging'),
        Text('Full by 11:30').foregroundColor('secondary'),
      ),
      Spacer({ minLength: 0 }),
    ),
  },
  accessoryInline: { family: 'accessoryInline', content: Label('Rain at 11:30', { systemImage: 'cloud.rain.fill' }) },
};
