import { Library } from '../types/library';
import { charts } from './charts';
import { clockKit } from './clockkit';
import { foundation } from './foundation';
import { graphics } from './graphics';
import { standard } from './standard';
import { swiftUI } from './swiftui';
import { widgetKit } from './widgetkit';

export const FRAMEWORKS = [standard, foundation, swiftUI, widgetKit, clockKit, charts, graphics];

let shared: Library | undefined;

export function library(): Library {
  return (shared ??= new Library(FRAMEWORKS));
}
