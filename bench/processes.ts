// What has to be measured in a process of its own: start-up and memory.
import { execFileSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { contentFor, DOCUMENTS } from './cases';
import { staticInter } from './peers';
import { median, times } from './timing';

function run(program: string): { milliseconds: number; output: string } {
  const start = performance.now();
  const output = execFileSync(process.execPath, ['--input-type=module', '--eval', program], { encoding: 'utf8' });
  return { milliseconds: performance.now() - start, output };
}

export async function benchStart(): Promise<void> {
  const content = contentFor(1);
  mkdirSync('out/bench', { recursive: true });
  writeFileSync('out/bench/Inter.ttf', await staticInter('Medium'));
  const programs = [
    `import { render } from 'subdial';
     await render(${JSON.stringify(DOCUMENTS.graphicRectangular(content))});`,
    `import { readFileSync } from 'node:fs';
     import { Resvg } from '@resvg/resvg-js';
     import satori from 'satori';
     const children = ${JSON.stringify([content.header, content.line, content.detail])}.map((children) => ({ type: 'div', props: { children } }));
     const style = { display: 'flex', flexDirection: 'column', fontSize: 36, color: '#fff', backgroundColor: '#000' };
     const fonts = [{ name: 'Inter', data: readFileSync('out/bench/Inter.ttf') }];
     const svg = await satori({ type: 'div', props: { style, children } }, { width: 386, height: 164, fonts });
     new Resvg(svg, { font: { loadSystemFonts: false } }).render().asPng();`,
  ];
  const rounds = Array.from({ length: 11 }, () => programs.map((program) => run(program).milliseconds));
  const [subdial = 0, satori = 0] = programs.map((_, index) => median(rounds.map((round) => round[index]!)));
  console.log(
    `\nStart of process to first PNG: ${subdial.toFixed(0)} ms, and ${satori.toFixed(0)} ms for satori with resvg (${times(satori / subdial)} its speed).`,
  );
}

export function benchMemory(): void {
  const { output } = run(`
    import { crc32, deflateSync } from 'node:zlib';
    import { render } from 'subdial';

    function chunk(type, data) {
      const whole = Buffer.concat([Buffer.alloc(4), Buffer.from(type), data, Buffer.alloc(4)]);
      whole.writeUInt32BE(data.length);
      whole.writeUInt32BE(crc32(whole.subarray(4, -4)), whole.length - 4);
      return whole;
    }
    function image(frame) {
      const side = 24 + (frame % 41);
      const rows = Buffer.alloc((4 * side + 1) * side, 128 + (frame % 128));
      for (let y = 0; y < side; y++) rows[y * (4 * side + 1)] = 0;
      rows.writeUInt32BE(frame, 1);
      const header = Buffer.from([0, 0, 0, side, 0, 0, 0, side, 8, 6, 0, 0, 0]);
      return Buffer.concat([Buffer.from('89504e470d0a1a0a', 'hex'), chunk('IHDR', header), chunk('IDAT', deflateSync(rows)), chunk('IEND', Buffer.alloc(0))]);
    }
    function draw(frame) {
      const text = { view: 'Text', text: 'Frame ' + frame.toString(36), modifiers: [{ font: { size: 10 + frame / 3000 } }] };
      const content = { view: 'HStack', children: [{ view: 'Image', source: image(frame) }, text] };
      return render({ family: 'accessoryRectangular', content }, { scale: 1.5 + (frame % 997) / 997 });
    }

    await draw(0);
    const before = process.memoryUsage.rss();
    let most = before;
    for (let frame = 1; frame <= 50000; frame++) {
      await draw(frame);
      if (frame % 100 === 0) most = Math.max(most, process.memoryUsage.rss());
    }
    console.log(((most - before) / 1e6).toFixed(0));`);
  console.log(
    `\nMemory over 50,000 renders with ever new text, sizes and images: at most ${output.trim()} MB more than after the first.`,
  );
}
