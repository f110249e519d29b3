import { printable } from '../io/print';

/** Users' text as it must be in XML or HTML, between tags or in an attribute. XML has no way to hold some characters. */
export function asMarkup(text: string): string {
  return printable(text)
    .replace(/[\p{Cs}\ufffe\uffff]/gu, '\ufffd')
    .replace(/[&<>"']/g, (special) => `&#${special.charCodeAt(0)};`);
}
