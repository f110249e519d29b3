import { type Call, type Closure, each, type Framework, type Table } from '../../eval/framework';
import type { Unknown } from '../../values/unknown';
import type { Value } from '../../values/values';
import { GAP_FUNCTIONS, reportGap, REPORTS_MISSING } from '../gaps';
import { nameIn } from '../records';
import { idleModifiers } from '../silences';
import { APPEARING_MODIFIERS } from './appearing';
import { COLOR_LITERAL, COLOR_TABLES } from './colors';
import colorsSwift from './colors.swift';
import { CONTROL_TABLES, STYLE_KINDS, STYLE_STRUCTS } from './controls';
import controlsSwift from './controls.swift';
import declarationsSwift from './declarations.swift';
import { type Change, Made, Modified, placeholder } from './drawn';
import { ENVIRONMENT, ENVIRONMENT_MODIFIERS } from './environment';
import { FONT_CONSTANTS, FONT_DESCRIPTOR } from './font-descriptors';
import fontDescriptorsSwift from './font-descriptors.swift';
import { FONT, UI_FONT } from './fonts';
import fontsSwift from './fonts.swift';
import { LAYOUT_MODIFIERS } from './layout-modifiers';
import layoutModifiersSwift from './layout-modifiers.swift';
import { LOOK_MODIFIERS } from './look-modifiers';
import { changing, styling } from './modifiers';
import { SHAPE_TABLES } from './shapes';
import shapesSwift from './shapes.swift';
import { FORBIDDEN, STACKS } from './stacks';
import stateSwift from './state.swift';
import { IMAGE, INTERPOLATIONS, labelOf, text, TEXT } from './text';
import textSwift from './text.swift';

function widgetLabel(content: Value): Change {
  return {
    modifiers(context) {
      // Where it is not shown, nothing in it can matter.
      if (context.environment.field('showsWidgetLabel')) context.stage.label ??= labelOf(content, context);
      return [];
    },
  };
}

const VIEW: Table<Value> = {
  ...LAYOUT_MODIFIERS,
  ...LOOK_MODIFIERS,
  ...ENVIRONMENT_MODIFIERS,
  ...APPEARING_MODIFIERS,
  ...idleModifiers('View'),
  ...each<Value>(STYLE_KINDS, (kind) => ({
    [`${kind[0]!.toLowerCase()}${kind.slice(1)}(_: ${kind})`]: changing((_, style: Value) => ({
      inside: styling(kind, style),
    })),
  })),
  'labelsHidden()': changing(() => ({ inside: styling('labelsHidden', true) })),
  'widgetLabel(_: LocalizedStringKey)': changing((call, title: Value) => widgetLabel(text(call, title))),
  'widgetLabel(@ViewBuilder label: () -> View)': changing((_, label: Closure) => widgetLabel(label())),
  'widgetCurvesContent(_: Bool = true)': changing((_, curves: boolean) => ({
    modifiers({ stage }) {
      stage.curvesContent ||= curves;
      return [];
    },
  })),
  'previewContext(_: Any)': changing((_, context: Value) => ({ preview: { family: nameIn(context, 'family') } })),
  'previewDisplayName(_: String?)': changing((_, name: string | null) => ({ preview: { name: name ?? undefined } })),
  '_methodMissing(_: String)': ({ self, at }, name: string) =>
    new Modified(self, at, {
      modifiers({ machine }) {
        reportGap(machine, `.${name}`);
        return [];
      },
    }),
};

/** A modifier that needs something unknown is left out. */
function unmodified({ self, at }: Call<Value>, unknown: Unknown): Value {
  return new Modified(self, at, {
    modifiers({ machine }) {
      machine.guess(unknown, 'shown', at);
      return [];
    },
  });
}

function unknownView({ at, type }: Call<unknown>, unknown: Unknown): Value {
  return new Made(type.nominal.builtin!, at, ({ machine }) => {
    machine.guess(unknown, 'shown', at);
    return placeholder();
  });
}

export const swiftUI: Framework = {
  name: 'SwiftUI',
  swift: [
    colorsSwift,
    controlsSwift,
    declarationsSwift,
    fontDescriptorsSwift,
    fontsSwift,
    layoutModifiersSwift,
    shapesSwift,
    stateSwift,
    textSwift,
    ...FONT_CONSTANTS,
    ...STYLE_STRUCTS,
    ...FORBIDDEN.map((name) => `struct ${name}: View {}`),
  ],
  tables: {
    View: VIEW,
    Text: TEXT,
    AttributedString: REPORTS_MISSING,
    Image: IMAGE,
    Font: FONT,
    UIFont: UI_FONT,
    UIFontDescriptor: FONT_DESCRIPTOR,
    EnvironmentValues: ENVIRONMENT,
    LocalizedStringKey: INTERPOLATIONS,
    ...STACKS,
    ...CONTROL_TABLES,
    ...SHAPE_TABLES,
    ...COLOR_TABLES,
  },
  functions: {
    ...COLOR_LITERAL,
    ...GAP_FUNCTIONS,
    'withAnimation<Result>(_ unread: Any?, _: () -> Result) -> Result': (_, body: Closure) => body(),
  },
  whenUnknown: {
    View: unmodified,
    Shape: unmodified,
    Text: (call, unknown) => text(call, unknown),
    Image: unknownView,
    Gauge: unknownView,
    ProgressView: unknownView,
    Label: unknownView,
  },
  standIns: ['Gauge', 'ProgressView', 'Label', 'Shape', 'HStack', 'VStack', 'RoundedRectangle'],
};
