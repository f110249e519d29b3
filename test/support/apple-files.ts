import { strToU8, zipSync } from 'fflate';
import { dot } from './helpers';

export const simple = (text, more = {}) => ({ class: 'CLKSimpleTextProvider', text, ...more });
export const file = (name, more = {}) => ({ 'file name': name, scale: 2, renderingMode: 0, ...more });
export const GREEN = { red: 0.188, green: 0.82, blue: 0.345, alpha: 1 };

export const gaugeTemplate = {
  class: 'CLKComplicationTemplateGraphicCircularClosedGaugeText',
  version: 30000,
  centerTextProvider: simple('64'),
  gaugeProvider: { class: 'CLKSimpleGaugeProvider', gaugeFillFraction: 0.64, gaugeStyle: 1, gaugeColors: [GREEN] },
};

export const imageTemplate = (name) => ({
  class: 'CLKComplicationTemplateGraphicCircularImage',
  imageProvider: { fullColorImage: file(name) },
});

export const SECRET = 'c2VjcmV0LXNldHRpbmdz';

export function watchfaceMembers({ face = {}, metadata = {}, templates = {} } = {}) {
  const widget = { app: 'com.example.app', type: 56, descriptor: { kind: 'Widget', intent: SECRET } };
  return {
    'face.json': {
      version: 4,
      'face type': 'whistler-analog',
      customization: { color: 'seasons.spring2022.pinkSand:0.4' },
      complications: {
        'slot 1': { app: 'battery' },
        'slot 2': { app: 'com.example.app' },
        'slot 3': widget,
        'top left': { app: 'date' },
      },
      ...face,
    },
    'metadata.json': {
      version: 2,
      device_size: 2,
      complications_names: { slot3: 'Example', 'top-left': 'Calendar' },
      complication_sample_templates: {
        slot1: gaugeTemplate,
        slot2: imageTemplate('A.png'),
        'top-left': { class: 'CLKComplicationTemplateGraphicCornerMetadata' },
        ...templates,
      },
      ...metadata,
    },
    'complicationData/slot2/A.png': dot(84),
  };
}

export function zip(members) {
  const bytes = (content) => (content instanceof Uint8Array ? content : strToU8(JSON.stringify(content)));
  return Buffer.from(
    zipSync(Object.fromEntries(Object.entries(members).map(([name, content]) => [name, bytes(content)])), {
      mtime: new Date(2026, 0),
    }),
  );
}

/** A `.complicationset` as files, from each role's image sizes by screen width. */
export function complicationSet(roles, folder = 'Complication.complicationset') {
  const files = {
    [`${folder}/Contents.json`]: {
      assets: Object.keys(roles).map((role) => ({ idiom: 'watch', role, filename: `${role}.imageset` })),
    },
  };
  for (const [role, sizes] of Object.entries(roles)) {
    const images = Object.entries(sizes).map(([rule, size]) => ({
      idiom: 'watch',
      scale: '2x',
      'screen-width': rule,
      filename: size && `${size}.png`,
    }));
    files[`${folder}/${role}.imageset/Contents.json`] = { images };
    for (const size of Object.values(sizes)) if (size) files[`${folder}/${role}.imageset/${size}.png`] = dot(size);
  }
  return files;
}
