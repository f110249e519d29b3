import type { Framework } from '../../eval/framework';
import { REPORTS_MISSING } from '../gaps';
import attributedTextSwift from './attributed-text.swift';
import contextsSwift from './contexts.swift';
import geometrySwift from './geometry.swift';
import { IMAGE_LITERAL, UI_IMAGE } from './images';
import imagesSwift from './images.swift';
import { PATH } from './paths';

export const graphics: Framework = {
  name: 'Core Graphics and UIKit',
  swift: [attributedTextSwift, contextsSwift, geometrySwift, imagesSwift],
  tables: {
    Path: PATH,
    UIImage: UI_IMAGE,
    CGContext: REPORTS_MISSING,
    GraphicsContext: REPORTS_MISSING,
    UIBezierPath: REPORTS_MISSING,
    NSAttributedString: REPORTS_MISSING,
  },
  functions: IMAGE_LITERAL,
};
