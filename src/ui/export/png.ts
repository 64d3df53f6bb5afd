import type { Size } from '../graph/geometry';
import type { Svg } from './svg';

const SHARPNESS = 3;
/** The largest canvas that every browser draws. */
const MOST = { side: 16_384, pixels: 4096 * 4096 };

export function scaleFor({ width, height }: Size): number {
  const byArea = Math.sqrt(MOST.pixels / (width * height));
  return Math.min(SHARPNESS, MOST.side / Math.max(width, height), byArea);
}

export async function toPng(svg: Svg): Promise<Blob> {
  const image = new Image();
  image.src = URL.createObjectURL(new Blob([svg.markup], { type: 'image/svg+xml' }));
  try {
    await image.decode();
    const scale = scaleFor(svg);
    const canvas = new OffscreenCanvas(
      Math.floor(svg.width * scale),
      Math.floor(svg.height * scale),
    );
    canvas.getContext('2d')!.drawImage(image, 0, 0, canvas.width, canvas.height);
    return await canvas.convertToBlob({ type: 'image/png' });
  } finally {
    URL.revokeObjectURL(image.src);
  }
}
