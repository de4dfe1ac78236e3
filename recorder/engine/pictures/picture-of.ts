import type { Capture } from '../../../native-bridge/desktop/capture';
import type { Picture } from '../../snapshot/snapshot';

export function pictureOf({ image, rect, obscured }: Capture): Picture {
  return { png: Buffer.from(image.toPng()).toString('base64'), rect, obscured };
}
