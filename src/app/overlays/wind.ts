import { element } from "../page.js";
import type { OverlayFactory } from "./overlay.js";
import { Ribbons } from "./ribbons.js";
import { MAX_TRAILS, SeedTrails, TRAIL_POINTS } from "./seed-trails.js";
import { STREAMLINE_COUNT, STREAMLINE_POINTS, Streamlines } from "./streamlines.js";

/** Shows the wind as moving streamlines, and the trails of the tree seeds that it carries. */
export const createWindOverlay: OverlayFactory = ({ island, view }, { pose }) => {
  // The line renderer's capacity, in points. Each line takes two extra.
  const ribbons = new Ribbons(view, STREAMLINE_COUNT * (STREAMLINE_POINTS + 2) + MAX_TRAILS * (TRAIL_POINTS + 2));
  const [streamlines, trails] = [new Streamlines(island), new SeedTrails(island)];
  const legend = element("wind-key");
  legend.hidden = false;
  return {
    update(): void {
      ribbons.begin(pose);
      streamlines.draw(ribbons, pose);
      trails.draw(ribbons);
      ribbons.end();
    },
    dispose(): void {
      legend.hidden = true;
      ribbons.dispose();
    },
  };
};
