import { Library } from '../types/library';
import { charts } from './charts';
import { clockKit } from './clockkit';
import { foundation } from './foundation';
import { foundationDates } from './foundation/dates';
import { foundationNumbers } from './foundation/numbers';
import { graphics } from './graphics';
import { standard } from './standard';
import { swiftUI } from './swiftui';
import { widgetKit } from './widgetkit';

export const FRAMEWORKS = [
  standard,
  foundation,
  foundationDates,
  foundationNumbers,
  swiftUI,
  widgetKit,
  clockKit,
  charts,
  graphics,
];

let shared: Library | undefined;

export function library(): Library {
  return (shared ??= new Library(FRAMEWORKS));
}
