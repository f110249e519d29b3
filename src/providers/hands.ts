import { HOUR, MINUTE, type Zone } from './zones';

/** Degrees clockwise from 12 o'clock, counted on from 1 January 1970 instead of wrapping at 360. */
export interface HandAngles {
  hour: number;
  minute: number;
  second: number;
}

/** Whole calendar days and the time of day are both in the wall time, so these fall only when the clocks go back. */
export function anglesAt(moment: number, zone: Zone): HandAngles {
  const wallTime = zone.wallTime(moment);
  return { hour: (wallTime * 30) / HOUR, minute: (wallTime * 6) / MINUTE, second: (wallTime * 6) / 1000 };
}
