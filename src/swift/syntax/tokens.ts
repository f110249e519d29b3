import type { Position } from './source';

export type TokenKind =
  /** A name or a keyword. */
  | 'word'
  /** A name in backticks, which is never a keyword. */
  | 'escaped'
  | 'number'
  | 'string'
  | 'regex'
  | 'operator'
  | 'punctuation'
  /** `#Preview` and its like. */
  | 'pound'
  /** Text that is not Swift. It is an error only if the parser comes to it, and `text` says what is wrong. */
  | 'invalid'
  | 'end';

export interface Token extends Position {
  kind: TokenKind;
  text: string;
  startsLine: boolean;
  /** Whether an `#if` or its like has been taken out before it. */
  followsDirective: boolean;
  /** Whether it touches what is before it, and what is after it. That is what makes an operator prefix or postfix. */
  boundLeft: boolean;
  boundRight: boolean;
  /** For an opening bracket, the index of the one that closes it. */
  close: number;
  /** A string's text and interpolations. Each interpolation has its brackets. */
  parts: (string | Token[])[] | undefined;
}
