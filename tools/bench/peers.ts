// Times the everyday loads beside other libraries, under the runtime that runs this file.

import { LIBRARIES, type Library, LOADS, PEERS } from "./loads.ts";
import { timesOf, type Work } from "./measure.ts";
import { printHead, printRow, ratioText, timeText } from "./report.ts";

const MICROSECOND = 1e-3;

/** Why a library cannot do the work, if it cannot. */
function obstacleTo(work: Work | undefined): string | undefined {
  try {
    return work === undefined ? "" : void work();
  } catch (error) {
    return error instanceof RangeError ? "crashes" : "other verdict";
  }
}

/** The most time that Checkthat may take, as a share of the fastest peer's `time`. */
function allowanceFor(time: number, runtime: string): number {
  return runtime === "Bun" ? 3 : time < MICROSECOND ? 2 : 1;
}

/** Runs the loads whose names contain `filter`. */
export function peers(runtime: string, filter = ""): void {
  printHead(`Under ${runtime}`, ["Work", ...LIBRARIES, "Of the fastest peer", "Other target"]);
  for (const [name, load] of Object.entries(LOADS)) {
    if (!name.includes(filter)) continue;
    const works = load.works();
    const obstacles = LIBRARIES.map((library) => obstacleTo(works[library]));
    const able = LIBRARIES.filter((_, index) => obstacles[index] === undefined);
    const times = timesOf(able.map((library) => works[library]!));
    const timeOf = (library: Library): number => times[able.indexOf(library)] ?? Infinity;
    const ours = timeOf("Checkthat"), fastest = Math.min(...PEERS.map(timeOf));
    const [most, peer] = runtime === "Deno" && load.target || [];
    printRow([
      name,
      ...LIBRARIES.map((library, index) => obstacles[index] ?? timeText(timeOf(library))),
      ratioText(ours / fastest, allowanceFor(fastest, runtime)),
      peer === undefined
        ? ""
        : `${ratioText(ours / timeOf(peer), most!)} of ${peer}, at most ${most}`,
    ]);
  }
}
