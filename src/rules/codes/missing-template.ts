import { defineRule } from '../rule';

declare module '../../model/faults' {
  interface FaultFigures {
    templateLost: { note: string };
    nothingToShow: { name: string | undefined; slot: string; note: string | undefined };
  }
}

export const missingTemplate = defineRule({
  code: 'missing-template',
  severity: 'warning',
  summary: 'A slot has nothing to show and no placeholder image, or its template could not be read',
  faults: {
    templateLost: {
      message: ({ note }) => note,
      fingerprint: () => [],
      keptApartBy: ({ note }) => note,
    },
    nothingToShow: {
      message: ({
        name = 'The complication',
        slot,
        note = 'Add one under "families", or give it a "placeholder" image.',
      }) => `${name} has nothing to show in a ${slot} slot, so a placeholder stands in. ${note}`,
      fingerprint: ({ name, slot }) => [slot, name],
      keptApartBy: ({ note }) => note,
    },
  },
  examples: {
    bad: { document: { face: 'modular', slots: { bottomLeft: { families: {} } } } },
    good: {
      document: {
        face: 'modular',
        slots: {
          bottomLeft: {
            families: { accessoryCircular: { family: 'accessoryCircular', content: { view: 'Text', text: '5' } } },
          },
        },
      },
    },
  },
});
