import type { GlyphSource } from '../fonts/glyph-source';
import type { Rgba } from '../model/color';
import type { Scene } from '../model/scene';
import type { Picture } from './picture';

/** A scene, with the fonts and images that it names and the colour behind it. */
export interface Drawing {
  scene: Scene;
  fonts: ReadonlyMap<string, GlyphSource>;
  pictures: ReadonlyMap<string, Picture>;
  background: Rgba;
}
