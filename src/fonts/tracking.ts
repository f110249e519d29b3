/** Points and thousandths of an em. Published in the Human Interface Guidelines; sizes between rows are interpolated. */
type Table = readonly (readonly [size: number, tracking: number])[];

const LARGE: Table = [
  [20, 0],
  [25, -10],
  [27, -12],
  [28, -12],
  [29, -14],
  [30, -14],
  [34, -18],
  [35, -18],
  [36, -20],
  [48, -20],
  [49, -21],
  [52, -21],
  [53, -22],
  [62, -22],
  [66, -24],
  [72, -24],
  [80, -26],
  [88, -26],
  [92, -28],
];
const COMPACT: Table = [[6, 50], [7, 30], [10, 30], [11, 24], [13, 16], [14, 14], [15, 4], [19, -12], ...LARGE];
const ROUNDED: Table = [[6, 28], ...LARGE];

/** What Apple adds after each letter of SF Compact, in ems. HarfBuzz does not apply the font's `trak` table. */
export function appleTracking(size: number, rounded: boolean): number {
  const table = rounded ? ROUNDED : COMPACT;
  const index = table.findIndex(([at]) => at >= size);
  if (index <= 0) return table.at(index)![1] / 1000;
  const [[fromSize, from], [toSize, to]] = [table[index - 1]!, table[index]!];
  return (from + ((to - from) * (size - fromSize)) / (toSize - fromSize)) / 1000;
}
