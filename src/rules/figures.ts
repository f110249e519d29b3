import type { Size } from '../model/scene';

// How figures read in a message.

/** To one decimal place at most. */
export const figure = (value: number): string => String(Math.round(value * 10) / 10);

export const inPixels = ({ width, height }: Size): string => `${Math.round(width)}x${Math.round(height)} px`;

/** An image that is the wrong size for its slot. Sizes are pixels, and what is wanted is at 2x. */
export interface ImageMisfit {
  size: Size;
  scale: number;
  wanted: Size;
  family: string;
}

export function misfit({ size, scale, wanted, family }: ImageMisfit): string {
  return `The image is ${inPixels(size)} (${figure(size.width / scale)}x${figure(size.height / scale)} pt), and this ${family} slot wants ${inPixels(wanted)} at 2x`;
}
