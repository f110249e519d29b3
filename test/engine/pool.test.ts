import { createRenderer, render, renderMany, SubdialError } from 'subdial';
import { expect, test } from 'vitest';
import { answerOffers, claim, offerOf } from '../../src/engine/pool/offers';
import { boxFont } from '../support/fonts';
import { node, ring } from '../support/helpers';

const job = (index) => ({
  document: ring({ fillFraction: (index % 100) / 100 }, String(index)),
  options: { tint: index % 2 ? 'red' : undefined },
});

test('workers give the same bytes, in order, and a bad job does not stop the rest', async () => {
  const renderer = await createRenderer({ fonts: { text: boxFont() } });
  // A job that is drawn on this thread is read twice or more; one that is sent is read once, to be copied.
  const reads = [];
  const sent = (index) => reads[index] === 1;
  function* jobs() {
    for (let index = 0, enough = Infinity; index < enough; index++) {
      const { document, options } = index % 10 === 3 ? { document: { template: 'none' } } : job(index);
      const { template } = document;
      reads[index] = 0;
      yield {
        options,
        document: Object.defineProperty({ ...document }, 'template', {
          enumerable: true,
          get: () => ++reads[index] && template,
        }),
      };
      if (enough === Infinity && index > 64 && sent(index - 64)) enough = index + 100;
    }
  }
  const outcomes = [];
  for await (const outcome of renderer.renderMany(jobs(), { threads: 2 })) outcomes.push(outcome);
  expect(outcomes.map(({ index }) => index)).toEqual(reads.map((_, index) => index));
  for (const { index, data, error } of outcomes.slice(-200)) {
    if (index % 10 === 3)
      expect([error instanceof SubdialError, error.code, error.path]).toEqual([true, 'unknown-name', 'template']);
    else expect(data.equals((await renderer.render(job(index).document, job(index).options)).data)).toBe(true);
  }
});

test('it reads only a little ahead, and closes its source when it is left', async () => {
  let [pulled, closed] = [0, false];
  function* endless() {
    try {
      for (;;) yield job(pulled++);
    } finally {
      closed = true;
    }
  }
  for await (const { index } of renderMany(endless(), { threads: 2 })) if (index === 10) break;
  expect([pulled <= 224, closed]).toEqual([true, true]);
});

test('a source that waits on each result is not kept waiting, and its own failure comes after its jobs', async () => {
  let answered;
  async function* conversation() {
    for (let index = 0; index < 3; index++) {
      const answer = new Promise((resolve) => (answered = resolve));
      yield job(index);
      await answer;
    }
    throw new Error('Ran dry');
  }
  const seen = [];
  const consume = async () => {
    for await (const { index } of renderMany(conversation())) answered(seen.push(index));
  };
  await expect(consume()).rejects.toThrow('Ran dry');
  expect(seen).toEqual([0, 1, 2]);
});

test('a data source is drawn too', async () => {
  const { document } = job(1);
  const { value } = await renderMany([
    { document: { currentEntry: () => ({ date: '2020-01-01', content: document }) } },
  ]).next();
  expect(value.data.equals((await render(document)).data)).toBe(true);
});

test('idle workers keep no process alive', () => {
  const program = `import { renderMany } from 'subdial';
    for await (const { index } of renderMany(Array(5000).fill(${JSON.stringify(job(1))}), { threads: 2 })) if (index === 4999) console.log('done');`;
  expect(node(['--input-type=module', '--eval', program], { timeout: 25_000 })).toMatchObject({
    status: 0,
    stdout: 'done\n',
  });
});

test.each([
  ['is terminated', 'worker.terminate()'],
  // A message with no question in it is an uncaught error there.
  ['throws', 'worker.postMessage(null)'],
])('when a worker %s with work in hand, every result still arrives in order', (_, kill) => {
  const program = `import { render, renderMany } from 'subdial';
    let [replies, died, seen] = [0, false, 0];
    process.once('worker', (worker) => worker.on('message', () => ++replies === 3 && ${kill}).on('exit', () => (died = true)));
    const job = ${JSON.stringify(job(1))};
    const { data: wanted } = await render(job.document, job.options);
    let sent = 0;
    function* jobs() {
      for (let more = 300; more > 0; more -= died, sent++) yield job;
    }
    for await (const { index, data } of renderMany(jobs(), { threads: 2 })) if (index === seen && data.equals(wanted)) seen++;
    console.log(died, seen === sent);`;
  expect(node(['--input-type=module', '--eval', program], { timeout: 60_000 })).toMatchObject({
    status: 0,
    stdout: 'true true\n',
    stderr: '',
  });
});

test('a batch can be taken back from a worker until it begins it', async () => {
  const [first, second] = [offerOf([4, -1, 9]), offerOf([16])];
  const takenBack = [];
  const answer = answerOffers(
    Promise.resolve(async (number) => {
      if (number === 9) takenBack.push(claim(first), claim(second));
      if (number < 0) throw new Error('No root');
      return Math.sqrt(number);
    }),
  );
  expect(await Promise.all([answer(first), answer(second)])).toEqual([[2, undefined, 3], []]);
  expect(takenBack).toEqual([false, true]);
});
