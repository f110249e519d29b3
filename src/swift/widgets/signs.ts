import type { Target } from '../project/target';

// What can be told from a file's text, before it is parsed or when it cannot be.

const TELLTALE = /\bWidget(Configuration|Bundle)?\b|CLKComplicationDataSource|\.previewContext\b|#Preview\b[^{]*\bas:/;
const DECLARES_COMPLICATION =
  /([:,.&]|\bsome)\s*Widget(Configuration|Bundle)?\b|CLKComplicationDataSource|\.previewContext\b|#Preview\b[^{]*\bas:/;
const OF_A_PHONE = /(\bas|\bfamily):\s*\.(system|content\b|dynamicIsland)|\bActivityConfiguration\b/;
const OF_A_WATCH = /\.accessory[A-Z]|\bCLK[A-Z]|\b(Static|Intent|AppIntent)Configuration\b|\bWidgetBundle\b/;

export const hasPreview = (text: string): boolean => /#Preview\b|\bPreviewProvider\b/.test(text);

/** Any other file is not worth searching. */
export const mayHaveComplication = (text: string): boolean => TELLTALE.test(text);

/** An app that only asks for a reload imports WidgetKit too. */
export function isWidgetCode(text: string, target: Target | undefined): boolean {
  return /\bimport WidgetKit\b/.test(text) && (target?.forWatch ? target.isExtension : !text.includes('WidgetCenter'));
}

/** Whether code reads as a widget, a bundle, a data source, or a preview that would be drawn. */
export function looksLikeComplication(code: string, plainToo: boolean): boolean {
  if (OF_A_PHONE.test(code) && !OF_A_WATCH.test(code)) return false;
  return DECLARES_COMPLICATION.test(code) || (plainToo && hasPreview(code));
}

/** Whether a file that is cut short may have had one after the cut. */
export function mayHaveLostOne(text: string): boolean {
  if (/Timeline(Provider|Entry)\b/.test(text)) return true;
  const isOfAnotherUse = /\b(WidgetCenter|CLKComplicationServer|ActivityKit|ControlWidget)\b/.test(text);
  return /\bimport (WidgetKit|ClockKit)\b/.test(text) && !isOfAnotherUse;
}
