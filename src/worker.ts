import { createRenderer, type RendererOptions, type RenderResult } from 'subdial';
import { serve } from '#host';
import { answerOffers } from './engine/pool/offers';
import type { RenderJob } from './engine/render-pool';

// A worker of `renderMany`.

async function setUp(options: RendererOptions): Promise<(job: RenderJob) => Promise<RenderResult>> {
  const { render } = await createRenderer(options);
  return (job) => render(job?.document, job?.options);
}

serve((options: RendererOptions) => answerOffers(setUp(options)));
