import type { Machine } from '../../eval/machine';
import { unknownNamed } from '../../eval/unknowns';
import { Unknown } from '../../values/unknown';
import type { Value } from '../../values/values';
import { send } from '../records';

/** `value.formatted(style)`, for one of Foundation's styles or one of the app's own. */
export function formatted(value: Value, style: Value, machine: Machine): Value {
  if (value instanceof Unknown || style instanceof Unknown) return value instanceof Unknown ? value : style;
  return send(machine, style, 'format', { _: value }) ?? unknownNamed('FormatStyle.format', machine.at, machine);
}
