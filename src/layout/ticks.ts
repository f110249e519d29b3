export interface Domain {
  min: number;
  max: number;
}

export interface Tick {
  value: number;
  /** Where its label starts and ends along the axis. */
  from: number;
  to: number;
}

const MOST_TICKS = 10;

/** Steps of 1, 2 and 5 times a power of ten, from the finest that gives a readable number of ticks. */
function roundSteps({ min, max }: Domain, leastStep: number): number[] {
  const finest = Math.max(leastStep, (max - min) / MOST_TICKS);
  const power = Math.floor(Math.log10(finest));
  return [0, 1, 2]
    .flatMap((up) => [1, 2, 5].map((digit) => Number(`${digit}e${power + up}`)))
    .filter((step) => step >= finest);
}

function multiplesOf(step: number, { min, max }: Domain): number[] {
  const first = Math.ceil(min / step - 1e-9);
  const count = Math.min(MOST_TICKS + 1, Math.floor(max / step + 1e-9) - first + 1);
  // Rounded, so that three tenths reads 0.3, and added to zero, so that none reads -0.
  return Array.from({ length: Math.max(0, count) }, (_, index) => Number(((first + index) * step).toPrecision(15)) + 0);
}

/** The finest round ticks whose labels, placed by `place`, stay `gap` apart. */
export function chooseTicks<Placed extends Tick>(
  domain: Domain,
  gap: number,
  place: (value: number) => Placed,
  leastStep = 0,
): Placed[] {
  const clear = (a: Tick, b: Tick): boolean => b.from - a.to >= gap || a.from - b.to >= gap;
  let coarsest: Placed[] = [];
  for (const step of roundSteps(domain, leastStep)) {
    const ticks = multiplesOf(step, domain).map(place);
    if (ticks.length < 2 && coarsest.length) break;
    if (ticks.every((tick, index) => ticks.slice(0, index).every((other) => clear(other, tick)))) return ticks;
    coarsest = ticks;
  }
  // Even the coarsest step is crowded, as it can be where a blended scale bunches up.
  return coarsest.reduce<Placed[]>(
    (kept, tick) => (kept.every((other) => clear(other, tick)) ? [...kept, tick] : kept),
    [],
  );
}
