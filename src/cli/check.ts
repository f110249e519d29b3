import type { CheckOptions, Finding, Renderer } from 'subdial';
import { inShard, listFlag, optionsFrom, shardFrom, single, type Invocation } from './arguments';
import { about, describe, loadFile } from './io';

function circumstances({ cut, devices, modes, textSizes, locales, boldText, entries }: Finding): string {
  return [
    // The message for a cut names its watches.
    !cut && devices.join(', '),
    modes.map((mode) => (mode === 'tinted' ? mode : 'full colour')).join(' and '),
    textSizes && `text size ${textSizes.join(', ')}`,
    locales?.join(', '),
    boldText?.every(Boolean) && 'with Bold Text',
    entries && `in ${entries} entries`,
  ]
    .filter(Boolean)
    .join('; ');
}

export async function checkCommand({ files, flags }: Invocation, renderer: Renderer): Promise<number> {
  const sizes = listFlag(flags, 'text-sizes');
  const textSizes = sizes?.length === 1 && /^(larger|all)$/i.test(sizes[0]!) ? sizes[0] : sizes;
  const options = optionsFrom<CheckOptions>(flags, {
    devices: listFlag(flags, 'device', 'devices'),
    tint: single(flags, 'tint'),
    locales: listFlag(flags, 'locales'),
    textSizes,
  });
  const found: (Finding & { file: string })[] = [];
  for (const file of inShard(files, shardFrom(flags))) {
    const document = await loadFile(file);
    const findings = await about(file, () => renderer.check(document, options));
    for (const finding of findings) found.push({ file, ...finding });
    if (flags.json || findings.length === 0) continue;
    process.stdout.write(
      `${file}\n${findings.map((finding) => `  ${describe(finding)}\n    (${circumstances(finding)})\n`).join('')}`,
    );
  }
  if (flags.json) process.stdout.write(`${JSON.stringify(found, null, 2)}\n`);
  return found.length ? 1 : 0;
}
