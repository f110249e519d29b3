import { defineRule } from '../rule';

declare module '../../model/faults' {
  interface FaultFigures {
    viewForbidden: { view: string };
    viewNotTaken: { view: string };
    gaugeNotTaken: { view: string };
    secondTextNotTaken: object;
    /** These two are what the Swift reader lacks. */
    viewUnknown: { name: string };
    modifierUnknown: { name: string };
  }
}

export const unsupportedView = defineRule({
  code: 'unsupported-view',
  severity: 'error',
  summary:
    'A complication cannot hold the view, Subdial lacks a view or modifier that Swift uses, or an inline widget or a label leaves it out',
  faults: {
    viewForbidden: {
      message: ({ view }) =>
        `A complication cannot hold a ${view}, so nothing is drawn for it. Use stacks, text, images, shapes and gauges.`,
      fingerprint: ({ view }) => [view],
    },
    viewNotTaken: {
      message: ({ view }) => `The face sets this part itself, and draws nothing for a ${view}. Use a Text or a Label.`,
      fingerprint: ({ view }) => [view],
    },
    gaugeNotTaken: {
      message: ({ view }) => `The face takes only text and an image from here, so this ${view} is not drawn.`,
      fingerprint: ({ view }) => [view],
    },
    secondTextNotTaken: {
      message: () =>
        'The face takes only the first text from here, so this one is not drawn. Join them in one Text with "runs".',
      fingerprint: () => [],
    },
    viewUnknown: {
      message: ({ name }) =>
        `Subdial does not have the view ${name}, so a placeholder stands in. docs/swift.md lists what it has.`,
      fingerprint: ({ name }) => [name],
    },
    modifierUnknown: {
      message: ({ name }) =>
        `Subdial does not have ${name}, so the view is drawn without it. docs/swift.md lists what it has.`,
      fingerprint: ({ name }) => [name],
    },
  },
  examples: {
    bad: { view: 'ScrollView { Text("Rising") }' },
    good: { view: 'VStack { Text("Rising") }' },
  },
});
