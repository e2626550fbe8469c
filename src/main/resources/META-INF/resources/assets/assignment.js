import { runClock } from "./clock.js";
import { renderMaths } from "./maths.js";

runClock();
renderMaths();
