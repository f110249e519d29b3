import { createRenderer, type FontDescription, inspectFont } from 'subdial';
import { type Invocation, optionsFrom, rendererOptionsFrom } from '../io/arguments';
import { announce, formatFrom, readInput } from '../io/files';
import { writeOutput } from '../io/output';
import { print, printJson } from '../io/print';

function summary({ names, sf, glyphs, axes, instances, features, namedFeatures }: FontDescription): string[] {
  const rows = {
    Family: `${names.family}${sf ? " (one of Apple's SF fonts)" : ''}`,
    Style: names.style,
    Version: names.version,
    Glyphs: String(glyphs),
    Axes: axes.map((axis) => `${axis.tag} ${axis.min} to ${axis.max} (default ${axis.default})`).join(', '),
    Instances: instances.map(({ name }) => name).join(', '),
    Features: features.join(' '),
    Named: Object.entries(namedFeatures)
      .map(([name, tags]) => `${name} (${tags.join(' ') || 'automatic'})`)
      .join(', '),
  };
  return Object.entries(rows).map(([label, value]) => `${label.padEnd(11)}${value || 'none'}`);
}

/** Describes a font, or the bundled one. It draws a specimen when given `-o`, or nothing else to do. */
export async function fontsCommand({ files, flags }: Invocation): Promise<number> {
  const [file] = files;
  const font = file === '-' ? await readInput() : file;
  const output = (flags.output as string | undefined) ?? (font || flags.json ? undefined : 'specimen.png');
  if (output !== '-' && !flags.fonts) {
    const description = await inspectFont(font);
    if (flags.json) printJson(description);
    else print(...summary(description));
  }
  if (output === undefined) return 0;
  const renderer = await createRenderer(font ? { fonts: { text: font } } : rendererOptionsFrom(flags));
  const { data, width, height, diagnostics } = await renderer.specimen(
    optionsFrom(flags, { format: formatFrom(flags) }),
  );
  writeOutput(output, data);
  announce(output, `${width}x${height}`, diagnostics);
  return 0;
}
