import type * as Culori from 'culori';
import { libraries } from '#libraries';
import { fold } from '../base/names';
import { FACE_COLORS } from './face-colors';

/** sRGB channels from 0 to 255, and straight alpha from 0 to 1. */
export type Rgba = readonly [red: number, green: number, blue: number, alpha: number];

export const WHITE: Rgba = [255, 255, 255, 1];
export const BLACK: Rgba = [0, 0, 0, 1];
/** The disc behind a circular complication. Measured: 10% white. */
export const PLATTER: Rgba = [255, 255, 255, 0.1];

const SYSTEM_COLORS: Record<string, string> = {
  // Published in the Human Interface Guidelines for watchOS.
  red: '#ff3b30',
  orange: '#ff9500',
  yellow: '#ffd60a',
  // Measured in the simulator. The guidelines of 2023 give #04de71, which a screenshot of 2024 also has.
  green: '#30d158',
  // Published, as are those above green.
  mint: '#00f5ea',
  teal: '#40c8e0',
  cyan: '#5ac8fa',
  blue: '#2094fa',
  indigo: '#787aff',
  purple: '#bf5af2',
  pink: '#fa114f',
  brown: '#ac8e68',
  white: '#ffffff',
  black: '#000000',
  clear: '#00000000',
  primary: '#ffffff',
  // Measured: it reads #8d8d93 on black.
  secondary: '#ebebf599',
  // Estimated.
  gray: '#9ba0aa',
  grey: '#9ba0aa',
  tertiary: '#ebebf54d',
  quaternary: '#ebebf52e',
  accentColor: '#2094fa',
  ultraThinMaterial: '#ffffff1f',
  thinMaterial: '#ffffff2e',
  regularMaterial: '#ffffff3d',
  thickMaterial: '#ffffff52',
};

export const COLOR_NAMES = Object.keys(SYSTEM_COLORS);
export const TINT_NAMES = ['multicolor', ...COLOR_NAMES.slice(0, 13), ...Object.keys(FACE_COLORS)];

function fromHex(hex: string): Rgba {
  const rgb = parseInt(hex.slice(1, 7), 16);
  return [rgb >> 16, (rgb >> 8) & 255, rgb & 255, hex.length > 7 ? parseInt(hex.slice(7), 16) / 255 : 1];
}

function byFoldedName(colors: Record<string, string>): Map<string, Rgba> {
  return new Map(Object.entries(colors).map(([name, hex]) => [fold(name), fromHex(hex)]));
}

const systemColors = byFoldedName(SYSTEM_COLORS);
const faceColors = byFoldedName(FACE_COLORS);
const HEX = /^#[\da-f]{6}(?:[\da-f]{2})?$/i;

/** Works out `color-mix`, a relative colour or `calc`, which culori does not read. */
function resolved(css: string): string | undefined {
  if (!css.includes('(')) return undefined;
  const value = libraries.cssParser().parseComponentValue(libraries.cssTokenizer().tokenize({ css }));
  const { color, serializeRGB } = libraries.cssColor();
  const data = value && color(value);
  return data && typeof data.alpha === 'number' ? serializeRGB(data, false).toString() : undefined;
}

function fromCss(css: string): Rgba | undefined {
  // culori reads bare digits as hex, which would let a number pass for a colour.
  if (/^[\da-f]+$/.test(css)) return undefined;
  let color: Culori.Rgb | undefined;
  const { rgb } = libraries.culori();
  try {
    color = rgb(css) ?? rgb(resolved(css));
  } catch {
    return undefined;
  }
  if (!color) return undefined;
  const { r = 0, g = 0, b = 0, alpha = 1 } = color;
  if (![r, g, b, alpha].every(Number.isFinite)) return undefined;
  // Wide-gamut colours are clipped, as a watch screenshot is when it is converted to sRGB.
  const channel = (level: number): number => Math.round(Math.min(1, Math.max(0, level)) * 255);
  return [channel(r), channel(g), channel(b), alpha];
}

export function isSystemColor(name: string): boolean {
  return systemColors.has(fold(name));
}

export function readColor(text: string): Rgba | undefined {
  if (HEX.test(text)) return fromHex(text);
  return systemColors.get(text) ?? systemColors.get(fold(text)) ?? fromCss(text.trim().toLowerCase());
}

/** A face colour. Its names win over CSS's, and lose to the system's. */
export function readTint(text: string): Rgba | undefined {
  const name = fold(text);
  return systemColors.get(name) ?? faceColors.get(name) ?? readColor(text);
}

/** A tint that the schema has already accepted. Nothing for full colour. */
export function tintOf(text: string): Rgba | undefined {
  return text === 'multicolor' ? undefined : readTint(text);
}

/** A colour that the schema has already accepted. */
export function colorOf(text: string): Rgba {
  return readColor(text) ?? WHITE;
}

export function faded([red, green, blue, alpha]: Rgba, opacity: number): Rgba {
  return [red, green, blue, alpha * opacity];
}

export function mixed(from: Rgba, to: Rgba, share: number): Rgba {
  const at = (channel: 0 | 1 | 2 | 3): number => from[channel] + (to[channel] - from[channel]) * share;
  return [Math.round(at(0)), Math.round(at(1)), Math.round(at(2)), at(3)];
}

/** Estimated: Apple does not name the perceptual space of `Color.mix`, and this takes it to be Oklab. */
export function mixedPerceptually(from: Rgba, to: Rgba, share: number): Rgba {
  const { interpolateWithPremultipliedAlpha: interpolate, formatHex8 } = libraries.culori();
  return colorOf(formatHex8(interpolate([toHex(from), toHex(to)], 'oklab')(share)));
}

/** `color` laid over an opaque backdrop. */
export function over(color: Rgba, backdrop: Rgba): Rgba {
  return mixed(backdrop, [color[0], color[1], color[2], 1], color[3]);
}

/** The grey that a colour turns to. Estimated: Apple does not publish its weights, so these are Rec. 709's. */
export function luma(red: number, green: number, blue: number): number {
  return (54 * red + 183 * green + 19 * blue + 128) >> 8;
}

/** Three rows, for red, green and blue: the share that each takes of red, green and blue, and a level to add. */
export type ColorMatrix = readonly number[];

export function adjusted([red, green, blue, alpha]: Rgba, matrix: ColorMatrix): Rgba {
  const row = (at: number): number =>
    Math.round(
      Math.min(
        255,
        Math.max(0, matrix[at]! * red + matrix[at + 1]! * green + matrix[at + 2]! * blue + matrix[at + 3]!),
      ),
    );
  return [row(0), row(4), row(8), alpha];
}

const LINEAR = Array.from({ length: 256 }, (_, level) =>
  level <= 10 ? level / 255 / 12.92 : ((level / 255 + 0.055) / 1.055) ** 2.4,
);

/** WCAG's contrast ratio, from 1 to 21. Every render needs it, so it does not wait for culori to load. */
export function contrast(a: Rgba, b: Rgba): number {
  const light = (color: Rgba): number =>
    0.2126 * LINEAR[color[0]]! + 0.7152 * LINEAR[color[1]]! + 0.0722 * LINEAR[color[2]]! + 0.05;
  const ratio = light(a) / light(b);
  return Math.max(ratio, 1 / ratio);
}

export function toHex([red, green, blue, alpha]: Rgba): string {
  const channels = alpha < 1 ? [red, green, blue, Math.round(alpha * 255)] : [red, green, blue];
  return `#${channels.map((level) => level.toString(16).padStart(2, '0')).join('')}`;
}
