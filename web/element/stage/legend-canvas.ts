import { describeLegend, drawLegends, type Legend, legendSize } from "../../render/legend.ts";
import { CanvasPen, context2D } from "../../render/pen.ts";
import type { Theme } from "../../render/scene.ts";
import { create } from "./dom.ts";

/** The legend on screen. It is drawn by the code that draws it in a saved picture. */
export class LegendCanvas {
  readonly element = create("canvas", { part: "legend", role: "img", hidden: "" });
  legends: readonly Legend[] = [];

  show(legends: readonly Legend[], theme: Theme, pixelRatio: number): void {
    const { element } = this;
    this.legends = legends;
    element.hidden = legends.length === 0;
    if (element.hidden) return;
    const [width, height] = legendSize(theme, legends);
    element.width = Math.ceil(width * pixelRatio);
    element.height = Math.ceil(height * pixelRatio);
    element.style.width = `${element.width / pixelRatio}px`;
    element.setAttribute("aria-label", legends.map(describeLegend).join(" "));
    const context = context2D(element);
    context.scale(pixelRatio, pixelRatio);
    drawLegends(new CanvasPen(context), theme, legends, { x: 0, y: height });
  }
}
