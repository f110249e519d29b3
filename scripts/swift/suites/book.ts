// Reads the examples of swiftlang/swift-book. Each `print` is an assertion, that it prints what it does in Swift.
import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import type { Site } from './assertions';
import { itemsIn, masked, standalone } from './text';
import { halfOf, type Unit, type UnitMaker } from './unit';

interface Listing {
  swift: string;
  line: number;
}

/** A comment after a listing names its test. Listings with the same test build on each other. */
function examplesIn(markdown: string): Map<string, Listing[]> {
  const examples = new Map<string, Listing[]>();
  for (const match of markdown.matchAll(/^```swift\n([^]*?)^```\s*(?:<!--\s*- test: `(.*?)`)?/gm)) {
    const line = markdown.slice(0, match.index).split('\n').length + 1;
    const name = match[2] ?? `line ${line}`;
    examples.set(name, [...(examples.get(name) ?? []), { swift: match[1]!, line }]);
  }
  return examples;
}

function withShows({ swift, line }: Listing, file: string, sites: Site[]): string {
  const mask = masked(swift);
  return swift.replace(/(?<![\w.])print\((?=(.*))/g, (call, rest: string, offset: number) => {
    if (!mask.startsWith(call, offset)) return call;
    const site = { file, line: line + swift.slice(0, offset).split('\n').length - 1, expression: call + rest };
    return `show("#${sites.push(site) - 1}"${rest.startsWith(')') ? '' : ', '}`;
  });
}

const DECLARATION =
  /^\s*(?:@\S+\s+|\w+ )*?(struct|class|enum|actor|protocol|extension|typealias|operator|precedencegroup|func|let|var|if|for|while|switch|guard)\b ?(\w*)/;

/** Subdial runs no top-level code, so the statements go in a function, with the functions that use their variables. */
function unitOf(name: string, listings: readonly Listing[], file: string): Unit {
  const sites: Site[] = [];
  const items = listings.flatMap((each) =>
    itemsIn(standalone(withShows(each, file, sites)).replace(/, terminator: ""\)/g, ')')),
  );
  const [global, local, localNames] = [[] as string[], [] as string[], new Set<string>()];
  for (const item of items) {
    const [, keyword = 'let', declared] = DECLARATION.exec(masked(item)) ?? [];
    const captures = keyword === 'func' && declared && item.match(/\w+/g)!.some((word) => localNames.has(word));
    const isLocal = captures || /^(let|var|if|for|while|switch|guard)$/.test(keyword);
    if (isLocal && declared && /^(let|var|func)$/.test(keyword)) localNames.add(declared);
    (isLocal ? local : global).push(item);
  }
  const body = local.join('\n');
  const waits = /\bawait\b/.test(masked(body));
  const main = {
    text: `func example() ${waits ? 'async ' : ''}throws {\n${body}\n}`,
    call: `try ${waits ? 'await ' : ''}example()`,
    name: `${basename(file, '.md')} ${name}`,
    half: halfOf(basename(file)),
  };
  // The order of a set or a dictionary is different on each run.
  const prints = /\bSet\b|"\s*: /.test(body) ? 'in any order' : 'in order';
  return { parts: [...global.map((text) => ({ text, isOptional: true })), main], sites, prints };
}

export function book(root: string): UnitMaker[] {
  return readdirSync(join(root, 'TSPL.docc'), { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.md'))
    .sort()
    .flatMap((file) =>
      [...examplesIn(readFileSync(join(root, 'TSPL.docc', file), 'utf8'))]
        .filter(([, listings]) => listings.some(({ swift }) => swift.includes('print(')))
        .map(
          ([name, listings]) =>
            () =>
              unitOf(name, listings, file),
        ),
    );
}
