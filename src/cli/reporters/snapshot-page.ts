import { asMarkup } from './markup';

/** A snapshot that is not as it was. The pictures are PNGs. */
export interface Change {
  kind: 'changed' | 'missing' | 'updated' | 'recorded' | 'stale';
  file: string;
  summary?: string;
  before?: Buffer;
  after?: Buffer;
  marks?: Buffer | undefined;
}

const STYLE = `
:root { color-scheme: dark; font: 15px/1.5 system-ui, sans-serif; background: #111113; color: #f2f2f5 }
body { max-width: 76rem; margin: 0 auto; padding: 2rem 1.5rem }
h1 { margin: 0; font-size: 1.5rem }
h2 { margin: 0; font-size: 1rem; overflow-wrap: anywhere }
p, figcaption { margin: .25rem 0; color: #a5a5ad }
section { margin-top: 1.25rem; padding: 1.25rem; border-radius: 14px; background: #1d1d20 }
section div { display: flex; gap: 1.25rem; margin-top: .75rem }
figure { margin: 0; min-width: 0 }
img { display: block; max-width: 100%; padding: 10px; box-sizing: border-box; border-radius: 10px; background: #000 }
b { margin-right: .5rem; padding: .1rem .6rem; border-radius: 1rem; font-size: .8rem; color: #000; background: #5fd37c }
.changed, .missing { background: #ff7a70 }
.stale { background: #ffd05a }`;

function figureOf(caption: string, png: Buffer | undefined): string {
  if (!png) return '';
  return `<figure><img alt="${caption}" src="data:image/png;base64,${png.toString('base64')}"><figcaption>${caption}</figcaption></figure>`;
}

function sectionOf({ kind, file, summary, before, after, marks }: Change): string {
  return `<section>
<h2><b class="${kind}">${kind}</b> ${asMarkup(file)}</h2>${summary ? `<p>${asMarkup(summary)}</p>` : ''}
<div>${figureOf('Before', before)}${figureOf('After', after)}${figureOf('Difference', marks)}</div>
</section>`;
}

/** One page that needs no other file, and runs no script. */
export function snapshotReport(changes: Change[], summary: string): string {
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'">
<title>Subdial snapshots</title>
<style>${STYLE}</style>
<h1>Snapshots</h1>
<p>${asMarkup(summary)}</p>
${changes.map(sectionOf).join('\n')}
</html>
`;
}
