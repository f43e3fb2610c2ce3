import type { Island, Point, Vector } from "skerry";
import { type Pose, surfaceAt } from "../modes/mode.js";
import { BEARINGS, best, gaugeSunshine, sunAside, survey, toward } from "./scouting.js";

/** Streams are narrow, so they are looked for on a finer grid. */
const STREAM_SURVEY = 300;
const MOST_TRIED = 150;

/** From the shallows of a lake, across the most of it, to a sunny bank. */
export function lake(island: Island, sun: Vector): Pose | undefined {
  const sunshine = gaugeSunshine(island, sun);
  const isLake = ({ x, z }: Point): boolean => island.biomeAt(x, z) === "lake";
  const found = best(sightsFrom(survey(island).filter(isLake)), ({ at, bearing }) => {
    const across = [-0.4, 0, 0.4]
      .flatMap((turn) => [10, 25, 45, 70].map((distance) => toward(at, bearing + turn, distance)))
      .filter(isLake).length;
    const bank = toward(at, bearing, 90);
    return (
      across + 2 * sunAside(sun, bearing, 2.2) + 2 * sunshine({ ...bank, y: island.heightAt(bank.x, bank.z) + 10 })
    );
  });
  return (
    found && {
      ...found.at,
      y: surfaceAt(island, found.at.x, found.at.z) + 2,
      heading: found.bearing,
      pitch: 0.04,
      roll: 0,
    }
  );
}

/** Over a stream, looking up it where it falls in the sun. */
export function stream(island: Island, sun: Vector): Pose | undefined {
  const sunshine = gaugeSunshine(island, sun);
  const isStream = ({ x, z }: Point): boolean => island.biomeAt(x, z) === "stream";
  const found = best(sightsFrom(survey(island, STREAM_SURVEY).filter(isStream)), ({ at, bearing }) => {
    const ahead = [3, 6, 9, 13, 18].map((distance) => toward(at, bearing, distance)).filter(isStream);
    if (ahead.length < 3) return -Infinity;
    const rise = surfaceAt(island, ahead[2].x, ahead[2].z) - surfaceAt(island, at.x, at.z);
    return (
      ahead.length +
      2 * Math.min(1, rise) -
      4 * Math.max(0, rise - 1.6) +
      8 * sunshine({ ...ahead[1], y: at.y }) -
      3 * island.trees({ ...ahead[0], radius: 7 }).filter(({ species }) => species === "spruce").length -
      2 * island.trees({ ...at, radius: 4 }).length -
      4 * Number(at.y < 3)
    );
  });
  return (
    found && {
      ...found.at,
      y: surfaceAt(island, found.at.x, found.at.z) + 2.2,
      heading: found.bearing,
      pitch: -0.05,
      roll: 0,
    }
  );
}

function sightsFrom(places: readonly Vector[]): { at: Vector; bearing: number }[] {
  const every = Math.ceil(places.length / MOST_TRIED);
  return places.flatMap((at, index) => (index % every === 0 ? BEARINGS.map((bearing) => ({ at, bearing })) : []));
}
