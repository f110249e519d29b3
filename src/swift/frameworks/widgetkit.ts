import { DEVICES } from '../../model/devices';
import type { Framework } from '../eval/framework';
import { SKIPS_MISSING } from './gaps';
import { rectValue } from './graphics/geometry';
import { idleModifiers } from './silences';
import declarations from './widgetkit.swift';

export const widgetKit: Framework = {
  name: 'WidgetKit',
  swift: [declarations],
  tables: {
    WidgetConfiguration: { ...idleModifiers('WidgetConfiguration'), ...SKIPS_MISSING },
    WKInterfaceDevice: {
      'screenBounds: CGRect': ({ machine }) =>
        rectValue(machine, { x: 0, y: 0, ...DEVICES[machine.world.watch.read('device')] }),
    },
  },
};
