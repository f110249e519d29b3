import { DEVICES } from '../../model/devices';
import type { Framework } from '../eval/framework';
import type { Value } from '../values/values';
import { rectValue } from './graphics/geometry';
import declarations from './widgetkit.swift';

export const widgetKit: Framework = {
  name: 'WidgetKit',
  swift: [declarations],
  tables: {
    // The rest of a configuration's modifiers are about the gallery, and not the picture.
    WidgetConfiguration: { '_methodMissing(_: String)': ({ self }: { self: Value }) => self },
    WKInterfaceDevice: {
      'screenBounds: CGRect': ({ machine }) =>
        rectValue(machine, { x: 0, y: 0, ...DEVICES[machine.world.watch.read('device')] }),
    },
  },
};
