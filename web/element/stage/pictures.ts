import { LtsnetError } from "../../engine/index.ts";
import { type Picture, paintPicture, writeSvg } from "../../render/picture.ts";
import { badOption } from "../errors.ts";
import type { PictureOptions } from "../types.ts";
import type { Stage } from "./stage.ts";

/** What browsers allow a canvas. */
const MAX_SIDE = 32_767;
const MAX_AREA = 16_384 ** 2;

export async function toPNG(stage: Stage, options: PictureOptions): Promise<Blob> {
  const picture = await currentPicture(stage);
  const scale = scaleOf(picture, options, 2);
  const width = Math.round(picture.frame.width * scale);
  const height = Math.max(Math.round(picture.frame.height * scale), 1);
  const tooLarge = (cause?: unknown) =>
    new LtsnetError(
      "too-large",
      `The browser cannot make a PNG of ${width} × ${height} pixels. Choose a smaller width, or SVG.`,
      { cause },
    );
  if (Math.max(width, height) > MAX_SIDE || width * height > MAX_AREA) throw tooLarge();
  const canvas = new OffscreenCanvas(width, height);
  try {
    await paintPicture(canvas, picture, options.transparent ?? false);
    return await canvas.convertToBlob();
  } catch (cause) {
    throw tooLarge(cause);
  }
}

export async function toSVG(stage: Stage, options: PictureOptions): Promise<Blob> {
  const picture = await currentPicture(stage);
  return writeSvg(picture, scaleOf(picture, options, 1), options.transparent ?? false);
}

export async function drawTo(stage: Stage, canvas: HTMLCanvasElement | OffscreenCanvas): Promise<void> {
  await paintPicture(canvas, await currentPicture(stage), false);
}

async function currentPicture(stage: Stage): Promise<Picture> {
  const picture = await stage.picture();
  if (!picture) throw new LtsnetError("empty", "There is no drawing to make a picture of.");
  return picture;
}

function scaleOf({ frame }: Picture, { width }: PictureOptions, usual: number): number {
  if (width === undefined) return usual;
  if (!(width >= 1 && width < Infinity)) throw badOption(`width must be at least 1 pixel, not ${width}.`);
  return width / frame.width;
}
