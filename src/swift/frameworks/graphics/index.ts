import type { Framework } from '../../eval/framework';
import { CONTEXTS } from './contexts';
import { GEOMETRY } from './geometry';
import { IMAGE_LITERAL, IMAGES, UI_IMAGE } from './images';
import { PATH } from './paths';

export const graphics: Framework = {
  name: 'Core Graphics and UIKit',
  swift: GEOMETRY + IMAGES + CONTEXTS,
  tables: { Path: PATH, UIImage: UI_IMAGE },
  functions: IMAGE_LITERAL,
};
