import { defineRule } from '../rule';

declare module '../../model/faults' {
  interface FaultFigures {
    rangeEmpty: { min: number; max: number };
    intervalEmpty: { end: number };
    intervalReversed: { start: number; end: number };
    timelineReversed: { start: number };
  }
}

const isoDate = (time: number): string => new Date(time).toISOString();

export const emptyRange = defineRule({
  code: 'empty-range',
  severity: 'warning',
  summary: "A gauge's range or time interval has no length, or an interval or a timeline ends before it starts",
  faults: {
    rangeEmpty: {
      message: ({ min, max }) =>
        `The range from ${min} to ${max} is empty, so the gauge is too. Make its top greater than its bottom.`,
      fingerprint: () => [],
    },
    intervalEmpty: {
      message: ({ end }) => `The end, ${isoDate(end)}, is not after the start, so the gauge is empty.`,
      fingerprint: () => [],
    },
    intervalReversed: {
      message: ({ start, end }) =>
        `The interval ends at ${isoDate(end)}, before it starts at ${isoDate(start)}. In Swift such a range is a crash. Swap the two dates.`,
      fingerprint: () => [],
    },
    timelineReversed: {
      message: ({ start }) =>
        `The timeline ends before it starts, at ${isoDate(start)}, so it is always dimmed. Give a later endDate.`,
      fingerprint: () => [],
    },
  },
  examples: {
    bad: {
      family: 'accessoryCircular',
      view: 'Gauge(value: 0, in: 0...0) { Text("UV") }.gaugeStyle(.accessoryCircular)',
    },
    good: {
      family: 'accessoryCircular',
      view: 'Gauge(value: 0, in: 0...max(0, 1)) { Text("UV") }.gaugeStyle(.accessoryCircular)',
    },
  },
});
