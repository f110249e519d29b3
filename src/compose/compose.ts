import { faceView, slotStyle } from '../faces';
import { emptyStage } from '../faces/stage';
import type { SlotContext } from '../families/slot-context';
import { type Face, type SlotContent, slotContents } from '../model/documents';
import { slotsOf } from '../model/faces';
import { type ClockKitFamily, familiesFor, slotFor } from '../model/families';
import type { Report } from '../model/faults';
import type { AnyView } from '../model/primitives';
import type { Palette } from '../model/scene';
import { type Coloring, hidesPrivate, type Placing, type Settings, textSizeOf, type Wearing } from '../model/settings';
import type { Surroundings } from '../model/surroundings';
import { Moment } from '../providers/moment';
import { reportIdleSettings } from './idle';
import { chooseColors, type Colors, paletteOf } from './palette';
import { faceFor, loneFamily, shapeFor } from './placing';
import type { Shown } from './scripts';
import { fillSlot } from './slots';
import { Subject } from './subject';

/** Estimated: Apple does not publish how far an always-on screen dims. */
const ALWAYS_ON_OPACITY = 0.6;

/** A document as one view, with the colours to draw it in. */
export interface Composition {
  view: AnyView;
  colors: Colors;
  /** Absent in full colour. */
  palette: Palette | undefined;
}

type Composing = Placing & Coloring & Wearing & Pick<Settings, 'given'>;

/** What every slot of one picture has in common. */
type SharedSetting = Omit<SlotContext, 'slot'>;

interface Composed {
  view: AnyView;
  /** The families whose designs drew it. */
  families: ClockKitFamily[];
}

function reportStandIn({ face, standsInFor, note }: Face, report: Report): void {
  if (standsInFor !== undefined || note) report('face', { kind: 'faceApproximated', face, standsInFor, note });
}

function composeFace(
  face: Face,
  subject: Subject,
  settings: Composing,
  colors: Colors,
  shared: SharedSetting,
  shown: Shown[],
): Composed {
  const { device, family: asked, sample, locked, alwaysOn } = settings;
  const stage = emptyStage(face, device, colors, alwaysOn, shared.moment);
  const contents = new Map(slotContents(face));
  reportStandIn(face, shared.report);
  const families = slotsOf(face.face).flatMap(([name, shapes]) => {
    const content = contents.get(name);
    if (!content) return [];
    const slot = shapeFor(content, shapes, settings);
    const path = face === subject.document ? `slots.${name}` : '';
    const context = { slot, ...shared, ...slotStyle(stage, name), path };
    const wanted = asked && familiesFor(slot).includes(asked) ? asked : slot;
    const { view, family } = fillSlot(content, { subject, sample, locked, wanted, context, shown });
    stage.slots[name] = view;
    stage.families[name] = family;
    return family;
  });
  return { view: faceView(stage, colors.fill), families };
}

function composeSlot(subject: Subject, settings: Composing, shared: SharedSetting, shown: Shown[]): Composed {
  const { sample, locked } = settings;
  const content = subject.document as SlotContent;
  const wanted = loneFamily(content, settings);
  const context = { slot: slotFor(wanted), ...shared };
  const { view, family } = fillSlot(content, { subject, sample, locked, wanted, context, shown });
  return { view, families: [family] };
}

/** As they stand outside any slot. */
function valuesOf(settings: Composing, tinted: boolean, { locale, app }: Moment): Surroundings {
  return {
    family: 'graphicCircular',
    renderingMode: tinted ? 'accented' : 'fullColor',
    isLuminanceReduced: settings.alwaysOn,
    redactionReasons: hidesPrivate(settings) ? ['privacy'] : [],
    showsWidgetLabel: false,
    showsWidgetContainerBackground: false,
    locale,
    textSize: textSizeOf(settings),
    colors: app.colors(),
  };
}

/** What scripts show is added to `shown`. */
export function compose(
  subject: Subject,
  settings: Composing,
  moment: Moment,
  report: Report,
  shown: Shown[],
): Composition {
  const { device, corner, alwaysOn } = settings;
  const face = faceFor(subject.document, settings);
  reportIdleSettings(subject.document, settings, report);
  const colors = chooseColors(settings, face);
  const tinted = (colors.slotColor ?? colors.accent) !== undefined;
  const shared = { device, corner, tinted, values: valuesOf(settings, tinted, moment), moment, report, path: '' };
  const { view, families } = face
    ? composeFace(face, subject, settings, colors, shared, shown)
    : composeSlot(subject, settings, shared, shown);
  return {
    view: alwaysOn ? { view: 'Dimmed', child: view, opacity: ALWAYS_ON_OPACITY } : view,
    colors,
    palette: paletteOf(colors, families),
  };
}
