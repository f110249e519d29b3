import { defineRule } from '../rule';

declare module '../../model/faults' {
  interface FaultFigures {
    entriesCrowded: { seconds: number; earlier: number; others: number };
  }
}

export const entriesTooClose = defineRule({
  code: 'entries-too-close',
  severity: 'warning',
  summary: 'Timeline entries are under a minute apart',
  faults: {
    entriesCrowded: {
      message: ({ seconds, earlier, others }) =>
        `This entry is ${seconds} s after entries[${earlier}]${others ? `, and ${others} more are under a minute apart` : ''}. The watch may skip entries under a minute apart; use a relative date for a running count.`,
      fingerprint: () => [],
    },
  },
  examples: {
    bad: {
      dates: '(0..<3).map { Date.now.addingTimeInterval(Double($0)) }',
      view: 'Text(entry.date.formatted(.dateTime.minute().second()))',
    },
    good: { view: 'Text(entry.date, style: .timer)' },
  },
});
