export { check, layout, render, renderMany, sheet } from './api/default-renderer';
export { load } from './formats/load';
export { SubdialError } from './base/errors';
export { parse } from './model/parse';
export { createRenderer } from './api/renderer';
export { handAngles, inspectFont, pageTimeline } from './api/tools';

export type * from './types';
