import { defineRule } from '../rule';

declare module '../../model/faults' {
  interface FaultFigures {
    fractionOutOfRange: { fraction: number; drawn: number };
    valueOutOfRange: { value: number; min: number; max: number; drawn: number };
  }
}

export const gaugeOutOfRange = defineRule({
  code: 'gauge-out-of-range',
  severity: 'error',
  summary: 'A fraction or value is outside its range. It is drawn clamped',
  faults: {
    fractionOutOfRange: {
      message({ fraction, drawn }) {
        const fix =
          fraction >= 2 && fraction <= 100
            ? `Did you mean ${Number((fraction / 100).toPrecision(12))}? Or give`
            : 'Keep it in range, or give';
        return `${fraction} is outside 0 to 1, which can crash ClockKit; it is drawn as ${drawn}. ${fix} a value with a min and a max.`;
      },
      fingerprint: () => [],
      keptApartBy: ({ fraction }) => fraction,
    },
    valueOutOfRange: {
      message: ({ value, min, max, drawn }) =>
        `${value} is outside ${min} to ${max}; it is drawn as ${drawn}. Clamp it, or widen the range.`,
      fingerprint: () => [],
      keptApartBy: ({ value, min, max }) => [value, min, max],
    },
  },
  examples: {
    bad: {
      family: 'accessoryCircular',
      view: 'Gauge(value: 12, in: 0...11) { Text("UV") }.gaugeStyle(.accessoryCircular)',
    },
    good: {
      family: 'accessoryCircular',
      view: 'Gauge(value: min(12, 11), in: 0...11) { Text("UV") }.gaugeStyle(.accessoryCircular)',
    },
  },
});
