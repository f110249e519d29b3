import { availableParallelism } from 'node:os';
import { render, renderMany, type RenderJob } from 'subdial';
import { contentFor, DOCUMENTS, nowFor } from './cases';
import { median, times } from './timing';

const JOBS = 20_000;

function* jobs(): Generator<RenderJob> {
  const documents = Object.values(DOCUMENTS);
  for (let frame = 0; frame < JOBS; frame++)
    yield { document: documents[frame % documents.length]!(contentFor(frame)), options: { now: nowFor(frame) } };
}

/** The first round starts the helper threads and warms them up, so it is reported by itself. */
export async function benchPool(): Promise<void> {
  const ratios: number[] = [];
  for (let round = 0; round < 6; round++) {
    let bytes = 0;
    const start = performance.now();
    for (const { document, options } of jobs()) bytes += (await render(document, options)).data.length;
    const middle = performance.now();
    for await (const { data } of renderMany(jobs())) bytes -= data!.length;
    if (bytes !== 0) throw new Error('The pool drew other pictures.');
    ratios.push((middle - start) / (performance.now() - middle));
  }
  console.log(
    `\nrenderMany over ${JOBS.toLocaleString('en-US')} jobs on ${availableParallelism()} cores: ${times(median(ratios.slice(1)))} the speed of one thread, and ${times(ratios[0]!)} on the first run.`,
  );
}
