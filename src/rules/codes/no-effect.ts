import { listOf, quote } from '../../base/errors';
import { defineRule } from '../rule';

declare module '../../model/faults' {
  interface FaultFigures {
    fieldNotOnFace: { face: string; faces: string[] };
    slotUnderTime: { timeLayout: string };
    backgroundWithoutColor: object;
    slotUnused: { isFace: boolean };
    labelUnused: { family: string };
  }
}

export const noEffect = defineRule({
  code: 'no-effect',
  severity: 'warning',
  summary: 'Nothing heeds a setting, such as `dial` on Modular, or `slot` with no face',
  faults: {
    fieldNotOnFace: {
      message: ({ face, faces }) => `Only ${listOf(faces)} can use this, and ${face} cannot. Leave it out.`,
      fingerprint: ({ face }) => [face],
    },
    slotUnderTime: {
      message: ({ timeLayout }) =>
        `With timeLayout ${quote(timeLayout)} the time takes this slot's place. Leave one of them out.`,
      fingerprint: ({ timeLayout }) => [timeLayout],
    },
    backgroundWithoutColor: {
      message: () => 'The face has no colour to fill its background with. Give it a "color", or draw it with a tint.',
      fingerprint: () => [],
    },
    slotUnused: {
      message: ({ isFace }) =>
        isFace
          ? 'The document is a face, which fills its own slots. Leave the option out.'
          : 'A slot is a place on a face, and no face is given. Add the face option (--face).',
      fingerprint: () => [],
    },
    labelUnused: {
      message: ({ family }) => `No face shows a label beside ${family}. Put it in the content, or leave it out.`,
      fingerprint: ({ family }) => [family],
    },
  },
  examples: {
    bad: { document: { face: 'modular', coloredBackground: true } },
    good: { document: { face: 'modular', coloredBackground: true, color: 'red' } },
  },
});
