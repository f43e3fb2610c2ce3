import { element } from "../page.js";
import type { OverlayMaker } from "./overlay.js";
import { Ribbons } from "./ribbons.js";
import { SeedTrails, TRAIL_POINTS, TRAILS } from "./seed-trails.js";
import { STREAMLINE_POINTS, STREAMLINES, Streamlines } from "./streamlines.js";

/** The wind as moving lines, and the trails of the seeds that it carries. */
export const showWind: OverlayMaker = ({ island, view }, { pose }) => {
  const ribbons = new Ribbons(view, STREAMLINES * (STREAMLINE_POINTS + 2) + TRAILS * (TRAIL_POINTS + 2));
  const [streamlines, trails] = [new Streamlines(island), new SeedTrails(island)];
  element("wind-key").hidden = false;
  return {
    update(): void {
      ribbons.begin(pose);
      streamlines.draw(ribbons, pose);
      trails.draw(ribbons);
      ribbons.end();
    },
    dispose(): void {
      element("wind-key").hidden = true;
      ribbons.dispose();
    },
  };
};
