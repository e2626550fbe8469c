import { element } from "./editor/dom.js";

const MINUTE = 60_000;
const ASK_EVERY = 10_000;
const ENDING = 5 * MINUTE;
/** About how long the server takes to hand in saved work. */
const HAND_IN = 3000;

/**
 * Counts down a started assignment's time. The server's clock decides: this one only runs between its replies, which
 * also bring any time that staff have added, and tell them that the student is still there.
 * @returns {() => number} the milliseconds left, which are infinite on a page without a clock
 */
export function runClock() {
  const clock = document.querySelector("#clock");
  if (!(clock instanceof HTMLElement)) {
    return () => Infinity;
  }
  const loadedOver = clock.classList.contains("over");
  const announcer = element("span", { className: "unseen", role: "status" });
  let end = performance.now() + Number(clock.dataset.left);
  let submitting = false;
  const left = () => Math.max(0, end - performance.now());

  const show = () => {
    const ending = left() > 0 && left() <= ENDING;
    clock.classList.toggle("ending", ending);
    setText(clock.querySelector("[role=timer]"), inWords(left()));
    setText(announcer, left() === 0 ? inWords(0) : ending ? "Five minutes or less are left." : "");
  };

  const ask = async () => {
    const asked = performance.now();
    const reply = await fetch(clock.dataset.address ?? "", { signal: AbortSignal.timeout(ASK_EVERY) })
      .then((response) => response.json())
      .catch(() => undefined);
    if (typeof reply?.left !== "number") {
      return;
    }
    // The page is made afresh when time ends or begins again, unless that would drop an answer on its way.
    const holdsAnAnswer = submitting || (!loadedOver && document.querySelector("form[data-refused]") !== null);
    if (!holdsAnAnswer && (loadedOver ? reply.left > 0 : reply.left === 0 && asked > end + HAND_IN)) {
      location.replace(location.pathname);
    }
    end = reply.left === 0 ? Math.min(end, asked) : asked + reply.left;
    setText(clock.querySelector(".end"), reply.end);
    show();
  };

  clock.append(announcer);
  document.addEventListener("submit", () => (submitting = true));
  document.addEventListener("answered", () => (submitting = false));
  show();
  setInterval(show, 250);
  setInterval(() => (left() > 0 || !document.hidden) && ask(), ASK_EVERY);
  // The browser's own timer stands still while a laptop sleeps.
  document.addEventListener("visibilitychange", () => document.hidden || ask());
  return left;
}

/**
 * Seconds show only in the last minute, so that nothing ticks in the corner of the eye.
 * @param {number} left
 */
function inWords(left) {
  if (left === 0) {
    return "Your time is over";
  }
  if (left < MINUTE) {
    return `${Math.ceil(left / 1000)} s left`;
  }
  const minutes = Math.ceil(left / MINUTE);
  return minutes < 120 ? `${minutes} min left` : `${Math.floor(minutes / 60)} h ${minutes % 60} min left`;
}

/**
 * @param {Element | null} part
 * @param {string} text
 */
function setText(part, text) {
  if (part && part.textContent !== text) {
    part.textContent = text;
  }
}
