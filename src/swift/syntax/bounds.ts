/** What keeps any Swift at all from taking the machine's time or memory. */
export const BOUNDS = {
  fileBytes: 2_000_000,
  files: 20_000,
  /** Of brackets, strings and expressions. */
  nesting: 200,
  /** For one timeline, or one picture. */
  steps: 10_000_000,
  callDepth: 300,
  /** Of one string or collection. */
  length: 1_000_000,
} as const;

export function overLimit(found: string, limit: number, unit: string, fix: string): string {
  return `${found} is over the limit of ${limit.toLocaleString('en-US')} ${unit}. ${fix}`;
}
