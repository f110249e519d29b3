import { defineRule } from '../rule';

declare module '../../model/faults' {
  interface FaultFigures {
    partNotTaken: { part: string };
    gaugeLabelNotShown: object;
    labelAbsent: { view: string };
    cellLeftOut: object;
  }
}

export const contentLeftOut = defineRule({
  code: 'content-left-out',
  severity: 'warning',
  summary: "The watch does not draw this part, such as the title of a corner's gauge",
  faults: {
    partNotTaken: {
      message: ({ part }) =>
        `The face takes one text and one image, or one gauge, from here, so this ${part} is not drawn. Leave it out.`,
      fingerprint: ({ part }) => [part],
    },
    gaugeLabelNotShown: {
      message: () =>
        "A gauge in a corner shows only its minimumValueLabel and maximumValueLabel, so this is not drawn. Put it in the corner's content, or leave it empty.",
      fingerprint: () => [],
    },
    labelAbsent: {
      message: ({ view }) =>
        `This ${view} has no label, so nothing is drawn for it. Give it a view or a string as "label".`,
      fingerprint: ({ view }) => [view],
    },
    cellLeftOut: {
      message: () => 'An AccessoryWidgetGroup shows three views, so this one is not drawn. Leave it out.',
      fingerprint: () => [],
    },
  },
  examples: {
    bad: { family: 'accessoryCorner', view: 'Text("5").widgetLabel { Gauge(value: 0.5) { Text("UV") } }' },
    good: { family: 'accessoryCorner', view: 'Text("5").widgetLabel { Gauge(value: 0.5) {} }' },
  },
});
