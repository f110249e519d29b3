import type { Framework } from '../../eval/framework';
import contextsSwift from './contexts.swift';
import geometrySwift from './geometry.swift';
import { IMAGE_LITERAL, UI_IMAGE } from './images';
import imagesSwift from './images.swift';
import { PATH } from './paths';

export const graphics: Framework = {
  name: 'Core Graphics and UIKit',
  swift: [contextsSwift, geometrySwift, imagesSwift],
  tables: { Path: PATH, UIImage: UI_IMAGE },
  functions: IMAGE_LITERAL,
};
