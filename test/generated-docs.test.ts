// These pages are written from the code. `npx vitest run -u` writes them again.
import { readFileSync } from 'node:fs';
import { format, resolveConfig } from 'prettier';
import { expect, test } from 'vitest';
import { WIDGETS } from '../examples/gallery';
import { FACE_DESIGNS } from '../src/faces';
import { DESIGNS } from '../src/families';
import { DEVICE_NAMES, DEVICES } from '../src/model/devices';
import { devicesWithFace } from '../src/model/faces';
import { isLegacy } from '../src/model/families';
import { TEMPLATES } from '../src/model/templates';
import { RULES } from '../src/rules';
import { understood } from './support/understood';

const row = (cells) => `| ${cells.join(' | ')} |`;
const table = (head, rows) => [row(head), row(head.map(() => '---')), ...rows.map(row)].join('\n');
const pictures = (name) =>
  [name, `${name}-tinted`].map((file) => `![](../test/__complications__/goldens.test.ts/${file}.png)`);

test('the gallery', async () => {
  const families = [...new Set(Object.values(TEMPLATES).map(({ family }) => family))];
  const sections = families.map((family) => {
    const rows = Object.entries(TEMPLATES)
      .filter(([, kind]) => kind.family === family)
      .map(([name, { fields }]) => [
        `\`${name}\``,
        Object.entries(fields)
          .map(([field, { type }]) => `\`${field}${type === 'optional' ? '?' : ''}\``)
          .join(' '),
        ...pictures(name),
      ]);
    return `## ${family}\n\n${table(['Template', 'Fields', 'Full colour', 'Tinted'], rows)}`;
  });
  const widgets = table(
    ['Family', 'Full colour', 'Tinted'],
    Object.keys(WIDGETS).map((name) => [`\`${name}\``, ...pictures(name)]),
  );
  const intro = `# Gallery

Every template on the 45mm watch, drawn from [examples/gallery.ts](../examples/gallery.ts). A field with \`?\` may be left
out, and every template also takes \`tintColor\`. A field named \`content\` or ending in \`label\` or \`Label\` is a
[view](views.md); the others are [providers](documents.md#providers).`;
  await expect(`${[intro, ...sections, `## WidgetKit\n\n${widgets}`].join('\n\n')}\n`).toMatchFileSnapshot(
    '../docs/gallery.md',
  );
});

test('the metrics', async () => {
  const marked = ({ value, provenance }) =>
    ({ published: `**${value}**`, measured: `${value}`, estimated: `_~${value}_` })[provenance];
  const section = (title, metrics, devices) =>
    `## ${title}\n\n${table(
      ['', ...devices],
      Object.entries(metrics).map(([name, metric]) => [name, ...devices.map((device) => marked(metric[device]))]),
    )}`;
  const families = Object.entries(DESIGNS)
    .filter(([family]) => !['utilitarianSmallFlat', 'utilitarianLarge'].includes(family))
    .map(([family, { metrics }]) =>
      section(
        family.replace('utilitarianSmall', 'The utilitarian families'),
        metrics,
        DEVICE_NAMES.filter((device) => isLegacy(family) || DEVICES[device].graphic),
      ),
    );
  const faces = Object.entries(FACE_DESIGNS).map(([face, { metrics }]) =>
    section(`The ${face} face`, metrics, devicesWithFace(face)),
  );
  const intro = `# Metrics

Lengths in points, written from the tables in \`src/families\` and \`src/faces\`. **Bold** is published by Apple, plain is
measured on a screenshot, and _~italic_ is estimated. [Fidelity](fidelity.md) has the sources and the method.`;
  await expect(`${[intro, ...families, ...faces].join('\n\n')}\n`).toMatchFileSnapshot('../docs/metrics.md');
});

test('the rules', async () => {
  const filepath = 'docs/diagnostics.md';
  const rows = RULES.map(({ code, severity, summary }) => [
    `\`${code}\`${severity === 'warning' ? '' : ` (${severity})`}`,
    summary,
  ]);
  const page = readFileSync(filepath, 'utf8').replace(/^\| Code +\| When[^]*?(?=\n\n)/m, () =>
    table(['Code', 'When'], rows),
  );
  await expect(await format(page, { ...(await resolveConfig(filepath)), filepath })).toMatchFileSnapshot(
    `../${filepath}`,
  );
});

test('what Swift is understood', async () => {
  const mark = '<!-- The rest of this page is written from the tables in src/swift/frameworks. -->';
  const [manual] = readFileSync('docs/swift.md', 'utf8').split(mark);
  const sections = understood().map(([framework, types]) => {
    const bare = types.filter(([, members]) => members.length === 0).map(([type]) => `\`${type}\``);
    const rows = types
      .filter(([, members]) => members.length)
      .map(([type, members]) => [type ? `\`${type}\`` : 'Functions', members.join(', ')]);
    return `### ${framework}\n\n${table(['Type', 'Members'], rows)}${bare.length ? `\n\nAlso ${bare.join(', ')}.` : ''}`;
  });
  await expect(`${[manual + mark, ...sections].join('\n\n')}\n`).toMatchFileSnapshot('../docs/swift.md');
});
