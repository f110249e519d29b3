import { copyWith } from '../base/copy';
import type { Problem } from '../model/faults';

export interface Span {
  text: string;
  smallCaps?: boolean;
  tabular?: boolean;
  tintColor?: string;
}

export type Spelling = Span[];

/** The ways to write one provider. Layout takes the first that fits. */
export interface Ladder<Of = Span> {
  /** Longest first. Each is written only when it is tried. */
  rungs: (() => Of[])[];
  /** When none fits, the first is the one cut, not the last. */
  cutsFirst?: boolean;
  /** What is wrong with the provider, if anything is. */
  problem?: Problem;
}

/** Node's releases disagree on which space goes before AM and PM, and around a dash. */
export function plainSpaces(text: string): string {
  return text.replace(/[\u00a0\u2009\u202f]/g, ' ');
}

/** Foundation puts a narrow space before AM and PM. It is drawn as the space in any other time is. */
export function plainPeriods(text: string): string {
  return text.replace(/(?<=\d)\u202f(?=[ap](m|\.|$))/gi, ' ');
}

/** Splits a span so that the letters matching `letters` are small capitals. */
export function withSmallCaps(span: Span, letters: RegExp): Span[] {
  return span.text
    .split(letters)
    .flatMap((text, index) => (text ? [copyWith(span, { text, smallCaps: span.smallCaps || index % 2 === 1 })] : []));
}

export const LOWER_CASE = /(\p{Ll}[\p{Ll}\p{M}]*)/u;
export const ANY_CASE = /([\p{Ll}\p{Lu}][\p{Ll}\p{Lu}\p{M}]*)/u;
