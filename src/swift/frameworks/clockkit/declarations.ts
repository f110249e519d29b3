import { keysOf } from '../../../base/names';
import { TEMPLATES } from '../../../model/templates';

/** In the order of their raw values, which skip 5. */
export const CLOCKKIT_FAMILIES = [
  'modularSmall',
  'modularLarge',
  'utilitarianSmall',
  'utilitarianLarge',
  'circularSmall',
  'utilitarianSmallFlat',
  'extraLarge',
  'graphicCorner',
  'graphicBezel',
  'graphicCircular',
  'graphicRectangular',
  'graphicExtraLarge',
] as const;

export type FieldKind = 'text' | 'image' | 'gauge' | 'view' | 'template' | 'number' | 'flag' | 'option';

const KINDS: [RegExp, FieldKind, type: string][] = [
  [/text$/i, 'text', 'CLKTextProvider?'],
  [/image$/i, 'image', 'Any?'],
  [/^gauge$/, 'gauge', 'CLKGaugeProvider?'],
  [/^content$|label$/i, 'view', 'View?'],
  [/Template$/, 'template', 'CLKComplicationTemplate?'],
  [/^fillFraction$/, 'number', 'Float = 0'],
  [/^highlight/, 'flag', 'Bool = false'],
  [/^ringStyle$/, 'option', 'CLKComplicationRingStyle = .closed'],
  [/Alignment$/, 'option', 'CLKComplicationColumnAlignment = .leading'],
];

export interface TemplateField {
  /** In a document, and in Swift. */
  name: string;
  property: string;
  kind: FieldKind;
  type: string;
  required: boolean;
}

export function fieldsOf(template: keyof typeof TEMPLATES): TemplateField[] {
  return Object.entries(TEMPLATES[template].fields).flatMap(([name, schema]) => {
    const [, kind, type = ''] = KINDS.find(([pattern]) => pattern.test(name)) ?? [];
    return kind
      ? {
          name,
          property: /^(text|image|gauge)$/.test(kind) ? `${name}Provider` : name,
          kind,
          type,
          required: schema.type !== 'optional',
        }
      : [];
  });
}

const className = (name: string): string => `CLKComplicationTemplate${name[0]!.toUpperCase()}${name.slice(1)}`;
export const templateNameOf = (type: string): string =>
  type.replace(/^CLKComplicationTemplate(.)/, (_, first: string) => first.toLowerCase());

function templateClass(name: keyof typeof TEMPLATES): string {
  const fields = fieldsOf(name);
  const parent = /^graphic(ExtraLarge)?Circular/.exec(name)?.[0] ?? '';
  const unlabelled =
    fields.length === 1 && fields[0]!.kind === 'view'
      ? 'convenience init(_ content: View) { self.init(content: content) }'
      : '';
  const members = [...fields.map(({ property, type }) => `var ${property}: ${type}`), unlabelled];
  return `class ${className(name)}: ${parent ? className(parent) : 'CLKComplicationTemplate'} { ${members.join('; ')} }`;
}

export const TEMPLATE_CLASSES = keysOf(TEMPLATES).map(templateClass);
