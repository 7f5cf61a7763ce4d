import { useState } from "react";
import type { Scene } from "../../tasks/scene";
import { Sized } from "../controls/sized";
import { Drawing } from "../figures/drawing";

/** A scene without its figures and forces, which would be stale. */
const outline = ({ shapes }: Scene): Scene => ({
  description: "A faint outline of the last section that could be drawn.",
  shapes: shapes
    .filter((shape) =>
      shape.kind === "area" ? shape.material !== "wedge" : shape.kind === "line" && shape.stroke !== "plane",
    )
    .map((shape) => ({ ...shape, label: undefined })),
});

/** The scale drawing. While an entry is half typed it fades to an outline, so that the pane does not flash. */
export function Section({ scene, focus }: { scene?: Scene; focus?: string }) {
  const [last, setLast] = useState(scene);
  if (scene && scene !== last) setLast(scene);
  const shown = scene ?? (last && outline(last));
  return (
    <Sized className={scene ? "section" : "section faded"}>
      {(size) => shown && <Drawing scene={shown} {...size} focus={scene && focus} />}
    </Sized>
  );
}
