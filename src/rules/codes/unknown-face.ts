import { quote } from '../../base/errors';
import { defineRule } from '../rule';

declare module '../../model/faults' {
  interface FaultFigures {
    faceApproximated: { face: string; standsInFor: string | undefined; note: string | undefined };
  }
}

export const unknownFace = defineRule({
  code: 'unknown-face',
  severity: 'warning',
  summary: 'A `.watchface` has a face, slot or colour that Subdial lacks',
  faults: {
    faceApproximated: {
      message({ face, standsInFor, note = '' }) {
        if (standsInFor === undefined) return note;
        const instead = face === 'neutral' ? 'its slots are drawn round a plain dial' : `it is drawn as ${face}`;
        return `Subdial does not have the face ${quote(standsInFor)}, so ${instead}. ${note}`.trim();
      },
      fingerprint: ({ face, standsInFor }) => [standsInFor ?? face],
    },
  },
  examples: {
    bad: { document: { face: 'neutral', standsInFor: 'sundial' } },
    good: { document: { face: 'infograph' } },
  },
});
