import { check, layout, render, type Document, type View } from 'subdial';
import { contentFor, DOCUMENTS, nowFor } from './cases';
import { printTable, race, times } from './timing';

const widget = (content: View): Document => ({ family: 'accessoryRectangular', content });

function timeline(count: number): Document {
  return {
    entries: Array.from({ length: count }, (_, index) => ({
      date: nowFor(index).toISOString(),
      content: DOCUMENTS.graphicCircular(contentFor(index)),
    })),
  };
}

/** Rows of twenty dots, so that each view is as large however many there are. */
function grid(count: number): Document {
  const dot: View = { view: 'Circle', modifiers: [{ frame: { width: 0.8, height: 0.4 } }] };
  return widget({
    view: 'VStack',
    spacing: 0,
    children: Array.from({ length: count / 20 }, () => ({
      view: 'HStack',
      spacing: 1,
      children: Array<View>(20).fill(dot),
    })),
  });
}

function nested(depth: number, frame: number): View {
  const text: View = { view: 'Text', text: contentFor(frame + depth).number };
  return depth === 0
    ? text
    : { view: depth % 2 ? 'HStack' : 'VStack', children: [text, nested(depth - 1, frame), { view: 'Spacer' }] };
}

export async function benchGrowth(): Promise<void> {
  const now = nowFor(100);
  const [timelines, checked, grids] = [[2000, 20_000].map(timeline), [50, 500].map(timeline), [300, 3000].map(grid)];
  const pairs: Record<string, (size: 0 | 1, frame: number) => unknown> = {
    'Entries, 2,000 to 20,000, in `render`': (size) => render(timelines[size]!, { now }),
    'Entries, 50 to 500, in `check`': (size) => check(checked[size]!, { device: '45mm' }),
    'Views, 300 to 3,000': (size) => render(grids[size]!),
    'Pixels, scale 2 to 6.32': (size, frame) =>
      render(DOCUMENTS.face(contentFor(frame)), { now, scale: size ? 2 * Math.sqrt(10) : 2 }),
  };
  const rows = [['Ten times the', 'Before ms', 'After ms', 'Time']];
  for (const [name, work] of Object.entries(pairs)) {
    const { small, large } = await race({ small: (frame) => work(0, frame), large: (frame) => work(1, frame) }, 7, 300);
    rows.push([name, small.toFixed(2), large.toFixed(2), times(large / small)]);
  }
  printTable(rows);
  const { deep } = await race({ deep: (frame) => layout(widget(nested(24, frame))) });
  console.log(`\nStacks nested 24 deep lay out in ${deep.toFixed(1)} ms.`);
}
