import type { Injector } from "@univerjs/core";
import { IRenderManagerService } from "@univerjs/preset-sheets-core";

/** Univer draws the sheet in view afresh at each change to any sheet. This stops that, until its result is called. */
export function holdDrawing(injector: Injector, bookId: string): () => void {
  const scene = injector.get(IRenderManagerService).getRenderUnitById(bookId)?.scene;
  if (!scene) return () => undefined;
  scene.render = () => undefined;
  return () => void Reflect.deleteProperty(scene, "render");
}
