/** Common symbols that Framework7 lacks, drawn on its 56-unit grid. `on` adds to one of its icons. */
export interface SymbolDrawing {
  on?: string;
  fill?: string;
  stroke?: string;
  width?: number;
}

const dot = (x: number, y: number, r: number): string =>
  `M${x - r} ${y}a${r} ${r} 0 1 0 ${2 * r} 0a${r} ${r} 0 1 0 ${-2 * r} 0Z`;
const charge = (right: number): SymbolDrawing => ({
  on: 'battery.0',
  fill: `M7 21H${right}V35H7Z`,
  stroke: `M7 21H${right}V35H7Z`,
  width: 3.4,
});

export const SYMBOL_DRAWINGS: Record<string, SymbolDrawing> = {
  'battery.50': charge(24),
  'battery.75': charge(34),
  'battery.100.bolt': { on: 'battery.0', fill: 'M28 18.5L18.5 29.5H24.5L22.5 37.5L32 26.5H26Z' },
  'figure.stand': {
    fill: dot(28, 8, 4.6),
    stroke: 'M20 32L22 18H34L36 32M25.5 19V33L24.5 51M30.5 19V33L31.5 51',
    width: 4.6,
  },
  'figure.walk': {
    fill: dot(31, 7.5, 4.6),
    stroke: 'M17 30L19.5 22L28 17.5L32 25L39 28M28 18L26 31L33 39L35 51M26 31L24 40L17 50',
    width: 4.8,
  },
  'figure.run': {
    fill: dot(36, 8, 4.6),
    stroke: 'M16 23L22 17L31 17.5L36 26L44 25M31 18L25 31L34 38L31 50M25 31L21 40L11 43',
    width: 4.8,
  },
  'cross.fill': {
    fill: 'M23 9H33V23H47V33H33V47H23V33H9V23H23Z',
    stroke: 'M23 9H33V23H47V33H33V47H23V33H9V23H23Z',
    width: 4,
  },
  'pills.fill': { stroke: 'M14 33L33 14', fill: dot(41, 41, 9), width: 17 },
  'lungs.fill': {
    fill: 'M22 17C13 15 4 32 5 44C5.5 50 23 46 23 39ZM34 17C43 15 52 32 51 44C50.5 50 33 46 33 39Z',
    stroke: 'M28 7V24L20 30M28 24L36 30',
    width: 3.6,
  },
  'humidity.fill': {
    stroke: 'M6 13q6-5 12 0t12 0t12 0M6 24q6-5 12 0t12 0M6 35q6-5 12 0t8 1',
    fill: 'M42 24C47 32 51 36 51 41a9 9 0 0 1-18 0C33 36 37 32 42 24Z',
    width: 3.6,
  },
  'mountain.2.fill': { fill: 'M2 44L19 15L29 31L37 21L54 44Z', stroke: 'M3 44L19 15L29 31L37 21L53 44Z', width: 3 },
  bicycle: {
    stroke: `${dot(12, 36, 9)}${dot(44, 36, 9)}M12 36L21 21H38L27 36ZM18 16H24M21 21L27 36M44 36L36 15H41`,
    width: 3,
  },
};
