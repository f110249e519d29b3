import { mount } from './host/browser/files';
import { importSwift } from './host/browser/libraries';
import { isScripted } from './model/scripts';
import type { SwiftItem, SwiftOptions } from './swift/load';

export { SubdialError } from './base/errors';
export { createRenderer } from './api/renderer';
export { load } from './formats/load';
export { parse } from './model/parse';

export type * from './types';
export type { SwiftItem };

/** Finds the complications in the text of one Swift file, or in an app's files by their paths. */
export async function loadSwift(
  source: string | Record<string, string | Uint8Array>,
  options?: Pick<SwiftOptions, 'values'>,
): Promise<SwiftItem[]> {
  const swift = await importSwift();
  const isOneFile = typeof source === 'string';
  const folder = mount(isOneFile ? { 'Source.swift': source } : source);
  const items = await folder.inside(() => swift.loadSwift(isOneFile ? 'Source.swift' : '.', options));
  const feeds = items.flatMap(({ document }) => Object.values(document.families));
  folder.keepFor(feeds.flatMap((feed) => (isScripted(feed) ? feed.script : [])));
  return items;
}
