import type { Content } from '../../../model/documents';
import { type TemplateName, TEMPLATES } from '../../../model/templates';
import type { Framework } from '../../eval/framework';
import { caseName } from '../../values/cases';
import { Instance, Thing, type Value } from '../../values/values';
import { fieldOf } from '../records';
import { stamped, tidy, view, type ViewContext, viewOf } from '../swiftui/drawn';
import { type FieldKind, fieldsOf, TEMPLATE_CLASSES, templateNameOf } from './declarations';
import declarationsSwift from './declarations.swift';
import { ProviderReader, textViewOf } from './providers';

/** Nothing, for a value that is no template. */
export function nameOfTemplate(template: Value): TemplateName | undefined {
  const name =
    template instanceof Instance
      ? templateNameOf(template.type.nominal.lineage.find(({ builtin }) => builtin)?.builtin ?? '')
      : '';
  return Object.hasOwn(TEMPLATES, name) ? (name as TemplateName) : undefined;
}

export function templateOf(template: Instance, context: ViewContext): Content {
  const { machine } = context;
  const reader = new ProviderReader(machine);
  const name = nameOfTemplate(template) ?? machine.refuse('expected a ClockKit template here.');
  const readers: Record<FieldKind, (value: Value) => unknown> = {
    text: (value) => reader.text(value),
    image: (value) => reader.image(value),
    gauge: (value) => reader.gauge(value),
    number: (value) => reader.number(value),
    view: (value) => viewOf(value, context),
    template: (value) => templateOf(value as Instance, context),
    flag: (value) => value === true || undefined,
    option: caseName,
  };
  const fields = fieldsOf(name).map(({ name: field, property, kind, required }) => {
    const value = fieldOf(template, property);
    reader.enters(template);
    if (value === null && required) machine.crash(`${template.type.nominal.name} needs its ${property}, which is nil.`);
    return [field, value === null ? undefined : readers[kind](value)];
  });
  return stamped(
    tidy({ template: name, ...Object.fromEntries(fields), tintColor: reader.color(fieldOf(template, 'tintColor')) }),
    template.at,
  ) as Content;
}

/** A template, as a preview shows it. */
export class TemplatePreview extends Thing {
  readonly typeName = 'AnyView';

  constructor(readonly template: Instance) {
    super();
  }
}

export const clockKit: Framework = {
  name: 'ClockKit',
  swift: [declarationsSwift, ...TEMPLATE_CLASSES],
  tables: {
    CLKComplicationTemplate: {
      'previewContext(faceColor unread: Any?)': ({ self }: { self: Instance }) => new TemplatePreview(self),
    },
    Text: { 'init(_provider: CLKTextProvider)': view(({ machine }, provider: Value) => textViewOf(provider, machine)) },
  },
};
