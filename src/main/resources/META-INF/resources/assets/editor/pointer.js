// Mouse, pen and touch. A press becomes a drag once it has moved far enough, and is a tap otherwise.
import { distance, midway, minus, plus } from "./geometry.js";
import { aligned } from "./placement.js";

/** @import { Commands } from "./commands.js" */
/** @import { Point } from "./geometry.js" */
/** @import { Selection } from "./store.js" */

const DOUBLE_TAP_MILLISECONDS = 400;
const DOUBLE_TAP_PIXELS = 24;
/** How far outside its rim a state still catches an arrow. */
const CATCH = 12;

/**
 * What a press is on. An empty `part` is the background.
 * @typedef {{ part: string, selection?: Selection, columns: number[] }} Grip
 */
/** @typedef {Grip & { start: Point, dragging: boolean }} Press */

/** @param {Commands} commands */
export function listenToPointers(commands) {
  const { canvas, store } = commands;
  const { svg } = canvas;
  /** @type {Map<number, Point>} where each pointer that is down was last seen */
  const pointers = new Map();
  /** @type {Press | undefined} */
  let press;
  let lastTap = { time: -Infinity, at: { x: 0, y: 0 }, on: "" };

  /** @param {Point} point */
  const stateAt = (point) => {
    const gaps = canvas.diagram.centres.map((centre) => distance(centre, point));
    const least = Math.min(...gaps);
    return least < canvas.diagram.radius + CATCH ? gaps.indexOf(least) : undefined;
  };

  const abandon = () => {
    press = undefined;
    store.show({ drag: undefined, aim: store.aim?.dragged ? undefined : store.aim });
  };

  /** @type {(press: Press, at: Point, last: Point) => void} */
  const drag = ({ part, selection, columns, start }, at, last) => {
    const point = canvas.toPlane(at);
    if (selection && part === "state") {
      const { state } = selection;
      const others = canvas.diagram.centres.filter((_, index) => index !== state);
      const position = aligned(plus(store.rows[state].position, minus(point, canvas.toPlane(start))), others);
      store.show({ selection, drag: { state, position } });
    } else if (selection && (part === "handle" || part === "tip")) {
      store.show({
        selection,
        aim: { ...commands.aimFrom(selection, columns), dragged: true, to: stateAt(point), point },
      });
    } else {
      canvas.pan(minus(at, last));
    }
  };

  /** @param {Point} at */
  const drop = (at) => {
    const { aim, drag: moved } = store;
    const point = canvas.toPlane(at);
    const { left, top, right, bottom } = canvas.area;
    const inside = point.x > left && point.x < right && point.y > top && point.y < bottom;
    if (moved) {
      commands.move(moved.state, moved.position);
      canvas.reveal(moved.state);
    } else if (
      aim?.dragged &&
      inside &&
      (aim.to !== undefined || distance(point, canvas.diagram.centres[aim.from]) > 3 * canvas.diagram.radius + 20)
    ) {
      commands.land(aim.to ?? point);
    } else if (aim?.dragged) {
      commands.cancel();
    }
  };

  /** @type {(press: Press, at: Point, time: number) => void} */
  const tap = ({ part, selection, columns }, at, time) => {
    const on = JSON.stringify([part, selection]);
    const double =
      on === lastTap.on &&
      time - lastTap.time < DOUBLE_TAP_MILLISECONDS &&
      distance(at, lastTap.at) < DOUBLE_TAP_PIXELS;
    lastTap = { time: double || store.aim ? -Infinity : time, at, on };
    const target = stateAt(canvas.toPlane(at));
    if (store.aim && target !== undefined) {
      commands.land(target);
    } else if (store.aim) {
      commands.cancel();
    } else if (double && selection) {
      commands.edit();
    } else if (double) {
      commands.add(canvas.toPlane(at));
    } else {
      store.show({ selection });
      if (part === "handle") {
        commands.aim(columns);
      }
    }
  };

  svg.addEventListener("pointerdown", (event) => {
    if (event.button > 1) {
      return;
    }
    const at = placeOf(event);
    pointers.set(event.pointerId, at);
    svg.setPointerCapture(event.pointerId);
    if (pointers.size > 1) {
      abandon();
    } else {
      const grip = event.button === 0 && !store.aim ? gripOf(event.target) : { part: "", columns: [] };
      press = { ...grip, start: at, dragging: false };
      canvas.focus();
    }
  });

  svg.addEventListener("pointermove", (event) => {
    const at = placeOf(event);
    const last = pointers.get(event.pointerId);
    const other = [...pointers].find(([id]) => id !== event.pointerId)?.[1];
    if (last && other) {
      canvas.zoom(distance(at, other) / Math.max(1, distance(last, other)), canvas.toPlane(midway(last, other)));
      canvas.pan(minus(midway(at, other), midway(last, other)));
    } else if (last && press) {
      press.dragging ||= distance(at, press.start) > (event.pointerType === "mouse" ? 4 : 9);
      if (press.dragging) {
        drag(press, at, last);
      }
    } else if (store.aim && !store.aim.landed && !last) {
      const point = canvas.toPlane(at);
      store.show({ aim: { ...store.aim, to: stateAt(point), point } });
    }
    if (last) {
      pointers.set(event.pointerId, at);
    }
  });

  svg.addEventListener("pointerup", (event) => {
    const ended = pointers.delete(event.pointerId) ? press : undefined;
    press = undefined;
    if (ended?.dragging) {
      drop(placeOf(event));
    } else if (ended) {
      tap(ended, placeOf(event), event.timeStamp);
    }
  });

  svg.addEventListener("pointercancel", (event) => {
    pointers.delete(event.pointerId);
    abandon();
  });
  // A key ends a drag before it acts, so Escape cancels one and Delete cannot pull its state away from under it.
  svg.addEventListener(
    "keydown",
    (event) => {
      if (press && !["Shift", "Control", "Alt", "Meta"].includes(event.key)) {
        event.stopPropagation();
        abandon();
      }
    },
    { capture: true },
  );
  // Left to itself, the browser would click on whatever a tap has just opened, and take a quick drag for a fling that
  // swallows the next tap. It keeps one gesture: a single finger on the background scrolls the page up and down.
  svg.addEventListener("mousedown", (event) => event.preventDefault());
  for (const type of /** @type {const} */ (["touchstart", "touchmove", "touchend"])) {
    svg.addEventListener(
      type,
      (event) => {
        if (event.cancelable && (type === "touchend" || event.touches.length > 1 || gripOf(event.target).part)) {
          event.preventDefault();
        }
      },
      { passive: false },
    );
  }
  // The plain wheel is left to scroll the page. A pinch on a trackpad arrives as the wheel with Ctrl.
  svg.addEventListener(
    "wheel",
    (event) => {
      if (event.ctrlKey || event.metaKey) {
        event.preventDefault();
        canvas.zoom(
          Math.exp((-Math.sign(event.deltaY) * Math.min(Math.abs(event.deltaY), 20)) / 100),
          canvas.toPlane(placeOf(event)),
        );
      }
    },
    { passive: false },
  );
}

/** @param {MouseEvent} event */
function placeOf(event) {
  return { x: event.clientX, y: event.clientY };
}

/**
 * @param {EventTarget | null} target
 * @returns {Grip}
 */
export function gripOf(target) {
  const found = target instanceof Element ? target.closest("[data-part]") : null;
  if (!(found instanceof SVGElement)) {
    return { part: "", columns: [] };
  }
  const { part = "", state, to, column } = found.dataset;
  return {
    part,
    selection: { state: Number(state), to: to === undefined ? undefined : Number(to) },
    columns: column === undefined ? [] : [Number(column)],
  };
}
