// Shares the stage out among a slide's diagrams and tables. It goes by the room that they need over the whole
// construction, which is the same on every slide, so nothing moves from step to step. Sizes are in ems of a pane's own
// lettering, and a scale is in pixels per em.

/** @typedef {{ width: number, height: number }} Size */
/** @typedef {Size & { left: number, top: number }} Cell */

const GAP = 1;
const CAPTION = 0.9;
const LEAST_TEXT = 12;
/** The lettering on the ordinary page stays between these. */
const PAGE_SCALES = { least: 15, most: 21 };
/** On a projector, no lettering is taller than this share of the screen. */
const LARGEST_SHARE = 1 / 22;
/** A table that needs more room scrolls or shrinks, so that it does not crowd the diagrams out. */
const LARGEST_TABLE = { width: 60, height: 26 };
const NARROWEST_ARRANGED = 700;

/** @param {HTMLElement} element */
const roomOf = (element) => (element.dataset.room ?? "").split(" ").filter(Boolean).map(Number);

/** @param {number[]} numbers */
const sum = (numbers) => numbers.reduce((total, each) => total + each, 0);

/**
 * @param {HTMLElement} pane
 * @returns {Size}
 */
function need(pane) {
  const [width = LARGEST_TABLE.width, height = LARGEST_TABLE.height] = roomOf(pane);
  return pane.matches(".written")
    ? { width: Math.min(width, LARGEST_TABLE.width), height: Math.min(height, LARGEST_TABLE.height) }
    : { width, height: height + CAPTION };
}

/**
 * Every way to cut the list into runs.
 * @template T
 * @param {T[]} items
 * @returns {T[][][]}
 */
function cuttings(items) {
  return items.length === 0
    ? [[]]
    : items.flatMap((_, i) => cuttings(items.slice(0, i)).map((runs) => [...runs, items.slice(i)]));
}

/**
 * The panes in rows, with the scale at which they fit the area. Spare room is shared out in proportion.
 * @param {Size[][]} rows
 * @param {Size} area
 */
function inRows(rows, area) {
  const heights = rows.map((row) => Math.max(...row.map((size) => size.height)));
  const widths = rows.map((row) => sum(row.map((size) => size.width + GAP)) - GAP);
  const whole = { width: Math.max(...widths), height: sum(heights) + (GAP / 2) * (rows.length - 1) };
  const down = area.height / whole.height;
  const cells = rows.flatMap((row, r) => {
    const across = area.width / widths[r];
    return row.map((size, i) => ({
      left: across * sum(row.slice(0, i).map((before) => before.width + GAP)),
      top: down * (sum(heights.slice(0, r)) + (GAP / 2) * r),
      width: across * size.width,
      height: down * heights[r],
    }));
  });
  return { cells, whole, scale: Math.min(down, area.width / whole.width) };
}

/** @param {Size} size */
const turned = ({ width, height }) => ({ width: height, height: width });

/**
 * @param {Size[][]} columns
 * @param {Size} area
 */
function inColumns(columns, area) {
  const { cells, whole, scale } = inRows(
    columns.map((column) => column.map(turned)),
    turned(area),
  );
  return {
    cells: cells.map((cell) => ({ ...turned(cell), left: cell.top, top: cell.left })),
    whole: turned(whole),
    scale,
  };
}

/**
 * The arrangement with the largest lettering, up to `most`. Among equals, the flattest wins.
 * @param {Size[]} sizes
 * @param {Size} area
 * @param {number} most
 */
function best(sizes, area, most) {
  return cuttings(sizes)
    .flatMap((runs) => [inRows(runs, area), inColumns(runs, area)])
    .sort((a, b) => Math.min(most, b.scale) - Math.min(most, a.scale) || a.whole.height - b.whole.height)[0];
}

/**
 * Makes the lettering smaller until the content fits. What is still too large scrolls.
 * @param {Element | null} box
 */
function shrink(box) {
  const content = box?.firstElementChild;
  if (!box || !(content instanceof HTMLElement)) {
    return;
  }
  content.style.fontSize = "";
  let size = parseFloat(getComputedStyle(content).fontSize);
  while (size > LEAST_TEXT && (box.scrollHeight > box.clientHeight || box.scrollWidth > box.clientWidth)) {
    size *= 0.96;
    content.style.fontSize = `${size}px`;
  }
}

/**
 * @param {HTMLElement} pane
 * @param {Cell} cell
 * @param {number} most
 */
function place(pane, cell, most) {
  const size = need(pane);
  const scale = Math.min(most, cell.width / size.width, cell.height / size.height);
  const [width, height] = [scale * size.width, scale * size.height];
  const [left, top] = [(cell.width - width) / 2, (cell.height - height) / 2];
  const isWritten = pane.matches(".written");
  // A table's size is an estimate, so it may use the rest of its cell. A matrix centres itself in the whole of it.
  const indent = pane.querySelector(".matrix") ? 0 : left;
  Object.assign(pane.style, {
    left: `${Math.round(cell.left + indent)}px`,
    top: `${Math.round(cell.top + top)}px`,
    width: `${Math.floor(isWritten ? cell.width - indent : width)}px`,
    height: `${Math.floor(isWritten ? height + top : height)}px`,
    fontSize: `${Math.max(LEAST_TEXT, scale)}px`,
  });
  if (isWritten) {
    shrink(pane.firstElementChild);
  }
}

/**
 * Keeps as many lines free as the wordiest step takes.
 * @param {HTMLElement} narration
 * @param {boolean} presenting
 */
function reserveLines(narration, presenting) {
  const style = getComputedStyle(narration);
  // The page's sans-serif runs wider than the font that the widths were estimated for.
  const ems = narration.clientWidth / parseFloat(style.fontSize) / 1.14;
  const lines = sum(roomOf(narration).map((width) => Math.ceil(width / ems)));
  // Symbols that are columns make a line taller.
  const line = parseFloat(style.lineHeight) * (narration.closest('[data-alphabet*="["]') ? 1.5 : 1);
  const height = `${Math.ceil(Math.min(lines, 6) * line) + 6}px`;
  narration.style.setProperty(presenting ? "height" : "min-height", height);
}

/**
 * Where a diagram or a table scrolls, brings what the step is about into view.
 * @param {Element} box
 */
function reveal(box) {
  const target = box.querySelector(".piece, .state.lit, .marked")?.getBoundingClientRect();
  if (target) {
    const frame = box.getBoundingClientRect();
    box.scrollBy(
      box.querySelector(".scene") ? target.left - frame.left - Math.max(0, (frame.width - target.width) / 2) : 0,
      Math.max(0, target.bottom - frame.bottom),
    );
  }
}

/**
 * Where the panes stand one below the other, each shrinks towards the width there is while it stays legible.
 * @param {HTMLElement} pane
 * @param {number} width
 */
function narrow(pane, width) {
  const scene = pane.querySelector("svg");
  if (scene) {
    const [ems = 1] = roomOf(pane);
    scene.style.width = `${Math.max(LEAST_TEXT * ems, Math.min(PAGE_SCALES.most * ems, width))}px`;
    scene.style.height = "auto";
  } else {
    shrink(pane.firstElementChild);
  }
}

/** @param {HTMLElement} stage */
export function layOut(stage) {
  const presenting = stage.matches(".presenting");
  const shown = /** @type {HTMLElement} */ (stage.querySelector(".shown"));
  const all = /** @type {HTMLElement[]} */ ([...shown.children]);
  const panes = all.filter((pane) => !(presenting && pane.matches(".repeats")));
  const sizes = panes.map(need);
  reserveLines(/** @type {HTMLElement} */ (stage.querySelector(".narration")), presenting);
  if (presenting) {
    stage.querySelectorAll(".lecture, h2, .narration").forEach(shrink);
  }
  [shown, ...all, ...shown.querySelectorAll("svg")].forEach((element) => element.removeAttribute("style"));
  const area = { width: shown.clientWidth, height: shown.clientHeight };
  let most = Math.max(PAGE_SCALES.most, innerHeight * LARGEST_SHARE);
  let arranged = panes.length > 0 && area.width >= NARROWEST_ARRANGED;
  if (arranged && !presenting) {
    // The stage fits the window if it can, and otherwise grows until the lettering is legible.
    most = PAGE_SCALES.most;
    area.height = Math.max(
      200,
      innerHeight - (shown.getBoundingClientRect().top - stage.getBoundingClientRect().top) - 30,
    );
    let found = best(sizes, area, most);
    if (found.scale < PAGE_SCALES.least) {
      found = best(sizes, { width: area.width, height: Number.MAX_SAFE_INTEGER }, PAGE_SCALES.least);
      most = PAGE_SCALES.least;
    }
    arranged = found.scale >= LEAST_TEXT;
    area.height = Math.ceil(found.whole.height * Math.min(most, found.scale));
    shown.style.height = arranged ? `${area.height}px` : "";
  }
  shown.classList.toggle("arranged", arranged);
  if (arranged) {
    best(sizes, area, Infinity).cells.forEach((cell, i) => place(panes[i], cell, most));
  } else {
    panes.forEach((pane) => narrow(pane, area.width));
  }
  shown.querySelectorAll(".scroll").forEach(reveal);
}
