// For the pages on which someone who has signed in arrives.
import { DraftReplica } from "./draft-replica.js";
import { element } from "./editor/dom.js";

// Drafts that were written as a guest, offline or after a sign-in had expired now go to the account.
DraftReplica.sendWaiting(document.querySelector("script[data-author]")?.getAttribute("data-author") ?? "");

for (const time of document.querySelectorAll("time[data-zone]")) {
  const deadline = new Date(time.getAttribute("datetime") ?? "");
  const here = wallClock(deadline, undefined);
  if (here !== wallClock(deadline, time.getAttribute("data-zone") ?? "")) {
    time.after(element("span", {}, ` (${here} your time)`));
  }
}

/**
 * @param {Date} time
 * @param {string | undefined} timeZone the browser's own if undefined
 * @returns {string} empty if the browser does not know the zone
 */
function wallClock(time, timeZone) {
  try {
    return time.toLocaleString("en-GB", { weekday: "short", hour: "2-digit", minute: "2-digit", timeZone });
  } catch {
    return "";
  }
}
