import { copyWith } from '../../base/copy';
import type { SetLine } from '../../fonts/typesetter';
import { IDENTITY } from '../../geometry/matrix';
import { labelParts } from '../../model/label';
import type { ViewOf } from '../../model/primitives';
import { buildChild, fromLeft, type Site } from '../context';
import { LINE_OF_TEXT, memoized, UNBOUNDED, type Box, type Node } from '../node';
import { redaction } from '../redaction';
import { TextFitter, upToPixel } from './fit';
import { drawRun, recordText, type TextBlock } from './glyphs';
import { styledLadder, textPath, type StyledSpan } from './spans';

const ALIGNMENT_SHARES = { leading: 0, center: 0.5, trailing: 1 };

function drawLine(line: SetLine<StyledSpan>, left: number, baseline: number, block: TextBlock): void {
  const { capHeight } = block.fitted;
  for (const run of line.runs) {
    if (!run.span.redacted) {
      drawRun(run, ({ id, x, y }) => ({ id, x: left + x, y: baseline + y }), block);
      continue;
    }
    const width = run.glyphs.reduce((sum, { advance }) => sum + advance, 0);
    const bar = {
      x: left + (run.glyphs[0]?.x ?? 0),
      y: baseline - capHeight * 1.1,
      width,
      height: capHeight * 1.2,
    };
    block.out.add(redaction(bar, run.span));
  }
}

export function textNode(view: ViewOf<'Text'>, site: Site): Node {
  const { context, environment, path } = site;
  const fitter = new TextFitter(styledLadder(view, site), environment, context);
  // A running timer cannot be measured ahead, so SwiftUI gives it all the width on offer.
  const fillsWidth =
    view.timerInterval !== undefined ||
    (view.date !== undefined && (view.style === 'timer' || view.style === 'relative' || view.style === 'offset'));
  const solveFor = memoized(context, (offeredWidth, offeredHeight) => {
    const fitted = fitter.fit(offeredWidth, offeredHeight);
    const { lines, ascent, descent, pitch } = fitted;
    const natural = upToPixel(lines.reduce((most, line) => Math.max(most, line.width), 0));
    const width = fillsWidth ? (offeredWidth ?? natural) : Math.min(natural, offeredWidth ?? UNBOUNDED);
    const lastBaseline = ascent + pitch * Math.max(0, lines.length - 1);
    const reserved = pitch * Math.max(0, environment.reservedLines - Math.max(1, lines.length));
    const box: Box = {
      width,
      height: upToPixel(lastBaseline + descent + reserved),
      firstBaseline: ascent,
      lastBaseline,
    };
    return { fitted, box };
  });
  // Most offers have room to spare, and then the answer is the one to no offer at all.
  const solve: typeof solveFor = (width, height) => {
    if (fillsWidth) return solveFor(width, height);
    const ideal = solveFor(undefined, undefined);
    const roomy =
      (width ?? Infinity) >= ideal.box.width && (height ?? Infinity) >= ideal.box.height && !ideal.fitted.cut;
    return roomy ? ideal : solveFor(width, height);
  };
  return {
    textEdges: LINE_OF_TEXT,
    measure: (width, height) => solve(width, height).box,
    place(width, height, x, y, out) {
      const { fitted, box } = solve(width, height);
      const { ascent, pitch, paragraph } = fitted;
      const block = {
        fitter,
        fitted,
        room: { width, height },
        frame: { x, y, width: box.width, height: box.height },
        path: textPath(view, path),
        context,
        out,
      };
      const share = fromLeft(ALIGNMENT_SHARES[environment.textAlignment], context);
      const lines = fitted.lines.map((line) => paragraph.set(line));
      lines.forEach((line, index) => {
        const baseline = y + (ascent + index * pitch);
        // The watch sets a baseline on a whole pixel, which keeps it sharp.
        drawLine(
          line,
          x + (box.width - line.width) * share,
          out.matrix === IDENTITY ? Math.round(baseline * 2) / 2 : baseline,
          block,
        );
      });
      recordText(lines, block);
    },
  };
}

/** The gap between a label's icon and its title, in ems. Estimated. */
const LABEL_GAP = 0.2;

export function labelNode(view: ViewOf<'Label'>, site: Site): Node {
  const { text, image: icon } = labelParts(view, site.path);
  if (!icon) return buildChild(site, text, '');
  return copyWith(
    buildChild(site, { view: 'HStack', spacing: site.environment.font.size * LABEL_GAP, children: [icon, text] }, ''),
    { textEdges: LINE_OF_TEXT },
  );
}
