import {
  type Diagnostic,
  type Document,
  type Family,
  type Frame,
  type Renderer,
  type RenderOptions,
  SubdialError,
} from 'subdial';
import type { SwiftItem } from 'subdial/swift';
import { DEVICE_NAMES, type DeviceName, DEVICES } from '../model/devices';
import { familyOf } from '../model/documents';
import { FACE_NAMES, type FaceName, slotsTaking } from '../model/faces';
import { TEXT_SIZES } from '../model/text-styles';
import { Scrubber } from './scrubber';
import type { Board, Choices, Listed, Note, Picture } from './protocol';

interface Item {
  file: string;
  stem: string;
  document: Document;
  swift?: SwiftItem;
}

/** The files as they were last saved. One that cannot be read now has its items as they were. */
export interface Project {
  items: Item[];
  errors: SubdialError[];
  placeOf(file: string, path: string): Diagnostic['source'];
}

/** What the command line has set. */
export interface Setup {
  renderer: Renderer;
  options: RenderOptions;
  /** Absent, every watch. */
  devices: string[] | undefined;
}

/** The watch's own pixels. */
const SCALE = 2;

const idOf = ({ file, stem, swift }: Item): string => (swift ? `${file} ${stem}` : file);

function listed(item: Item): Listed {
  const { swift, stem, file } = item;
  return { id: idOf(item), name: swift?.name ?? stem, detail: swift?.origin ?? file };
}

function familiesOf({ document }: Item): Family[] {
  return 'families' in document ? (Object.keys(document.families) as Family[]) : [];
}

function facesFor({ document }: Item, chosen: Family | undefined): FaceName[] {
  if ('face' in document) return [];
  const family = 'families' in document ? chosen : familyOf(document);
  return family ? FACE_NAMES.filter((face) => slotsTaking(face, family).length > 0) : [];
}

function pictureOf(device: string, { data, width, height }: Frame, isFace: boolean): Picture {
  return {
    device,
    src: `data:image/png;base64,${data.toString('base64')}`,
    width: width / SCALE,
    height: height / SCALE,
    cornerRadius: isFace ? DEVICES[device as DeviceName]?.cornerRadius : undefined,
  };
}

/** Each once, with the watches that it is on. */
function notesOf(frames: Map<string, Frame>, { file }: Item, project: Project): Note[] {
  const notes = new Map<string, Note>();
  for (const [device, { diagnostics }] of frames) {
    for (const {
      severity,
      code,
      message,
      fingerprint,
      path,
      cut,
      source = project.placeOf(file, path),
    } of diagnostics) {
      const place = source ? `${source.file}:${source.line}:${source.column}` : path;
      const key = [code, place, cut?.text ?? fingerprint].join();
      const note = notes.get(key) ?? { severity, code, message, place, devices: [] };
      if (!note.devices.includes(device)) note.devices.push(device);
      notes.set(key, note);
    }
  }
  return [...notes.values()];
}

function optionsOf(choices: Choices, { options }: Setup): RenderOptions {
  const { tint, locale, textSize, alwaysOn, boldText } = choices;
  const set = Object.entries({ tint, locale, textSize, alwaysOn, boldText }).filter(([, value]) => value);
  return { ...options, ...Object.fromEntries(set), format: 'png', scale: SCALE };
}

/** All that the page shows for some choices. A choice that the item does not offer falls back to one that it does. */
export async function boardOf(choices: Choices, project: Project, setup: Setup, opened: Date): Promise<Board> {
  const { renderer, devices = DEVICE_NAMES } = setup;
  const board: Board = {
    items: project.items.map(listed),
    chosen: {},
    families: [],
    faces: [],
    locales: [],
    textSizes: TEXT_SIZES,
    errors: project.errors.map(({ message }) => message),
  };
  const item = project.items.find((each) => idOf(each) === choices.item) ?? project.items[0];
  if (!item) return board;
  const { document } = item;
  const options = optionsOf(choices, setup);
  const families = familiesOf(item);
  const family = families.find((each) => each === (choices.family ?? options.family)) ?? families[0];
  const faces = facesFor(item, family);
  const face = faces.find((each) => each === (choices.face ?? options.face));
  const { tint, locale, textSize, alwaysOn, boldText } = options;
  const set = Object.entries({ item: idOf(item), family, face, tint, locale, textSize, alwaysOn, boldText });
  const chosen = Object.fromEntries(set.map(([name, value]) => [name, String(value ?? '')]));
  Object.assign(board, { families, faces, chosen });
  try {
    board.locales = renderer.languages(document);
    const now = options.now ?? document.preview?.now ?? opened;
    const scrubber = new Scrubber(renderer, document, {
      ...options,
      family,
      face,
      now,
      ...(!face && { slot: undefined }),
    });
    const { span, frames } = await scrubber.draw(devices, Number(choices.time || new Date(now)));
    const isFace = face !== undefined || 'face' in document;
    const pictures = [...frames].map(([device, frame]) => pictureOf(device, frame, isFace));
    board.drawn = { span, pictures, notes: notesOf(frames, item, project) };
  } catch (error) {
    if (!(error instanceof SubdialError)) throw error;
    if (!board.errors.includes(error.message)) board.errors.push(error.message);
  }
  return board;
}
