// The entry point of `peers` in a process of its own. Its arguments are the runtime and a filter.

import process from "node:process";
import { peers } from "./peers.ts";

peers(process.argv[2]!, process.argv[3]);
