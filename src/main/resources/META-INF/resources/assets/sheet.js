// Typesets a sheet's formulas, and keeps the Print button from printing other options than those that the form shows.
import { renderMaths } from "./maths.js";

/** The length of a printed line in pixels, less the indent of a solution or a list. */
const LINE = 590;

/**
 * A formula breaks between its pieces. Paper cannot scroll, so one with a piece wider than the line is scaled down.
 * @param {HTMLElement[]} formulas
 */
function fit(formulas) {
  const widths = formulas.map((formula) =>
    Math.max(
      0,
      ...[...formula.querySelectorAll(".katex-html > *")].map((piece) => piece.getBoundingClientRect().width),
    ),
  );
  formulas.forEach((formula, i) => {
    if (widths[i] > LINE) {
      formula.style.fontSize = `${LINE / widths[i]}em`;
    }
  });
}

/** A class repeats each formula hundreds of times, so each is typeset once and then copied. */
async function typesetEachOnce() {
  /** @type {Map<string, HTMLElement>} */
  const firsts = new Map();
  /** @type {[HTMLElement, HTMLElement][]} */
  const repeats = [];
  for (const formula of /** @type {NodeListOf<HTMLElement>} */ (document.querySelectorAll("[data-tex]"))) {
    const key = `${formula.className} ${formula.dataset.tex}`;
    const first = firsts.get(key);
    if (first) {
      delete formula.dataset.tex;
      repeats.push([formula, first]);
    } else {
      firsts.set(key, formula);
    }
  }
  renderMaths();
  // Measuring makes the browser ask for the fonts, whose arrival then changes the widths.
  firsts.forEach((formula) => formula.getBoundingClientRect());
  await document.fonts.ready;
  fit([...firsts.values()]);
  repeats.forEach(([formula, first]) => formula.replaceWith(first.cloneNode(true)));
}

await typesetEachOnce();

const form = /** @type {HTMLFormElement} */ (document.querySelector(".sheet-options"));
const print = document.getElementById("print");

function offerWhatFits() {
  const changed =
    [...form.querySelectorAll("input")].some((box) => box.checked !== box.defaultChecked) ||
    [...form.querySelectorAll("select")].some(
      (menu) =>
        menu.selectedIndex !==
        Math.max(
          0,
          [...menu.options].findIndex((option) => option.defaultSelected),
        ),
    );
  document.getElementById("show")?.classList.toggle("primary", changed);
  if (print instanceof HTMLButtonElement) {
    print.hidden = false;
    print.disabled = changed;
    print.classList.toggle("primary", !changed);
  }
}

form.addEventListener("change", offerWhatFits);
addEventListener("pageshow", offerWhatFits);
print?.addEventListener("click", () => window.print());
offerWhatFits();
