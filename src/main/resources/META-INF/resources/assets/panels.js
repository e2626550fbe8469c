// A form's fields as text, one query string for each panel (`data-tab`).
// Fields outside any panel count as the panel "".

/** @typedef {Record<string, string>} Panels */

const NOT_TYPED = ["file", "hidden", "password", "submit", "button"];

/**
 * Whatever a person can type or tick, and the hidden fields that hold a diagram's layout and a table's headings.
 * @param {HTMLFormElement} form
 */
function fieldsOf(form) {
  return [...form.elements]
    .filter(
      (field) =>
        field instanceof HTMLInputElement || field instanceof HTMLTextAreaElement || field instanceof HTMLSelectElement,
    )
    .filter(
      (field) =>
        field.name !== "" &&
        field.name !== "tab" &&
        (!NOT_TYPED.includes(field.type) || field.matches("[data-layout], [data-headings]")),
    );
}

/** @param {Element} field */
function panelOf(field) {
  return field.closest("[data-tab]")?.getAttribute("data-tab") ?? "";
}

/**
 * @param {Element} field
 * @returns {field is HTMLInputElement & { type: "checkbox" | "radio" }}
 */
function isTicked(field) {
  return field instanceof HTMLInputElement && (field.type === "checkbox" || field.type === "radio");
}

/**
 * @param {HTMLFormElement} form
 * @returns {Panels}
 */
export function readPanels(form, { layout } = { layout: true }) {
  const panels = new Map(
    [...form.querySelectorAll("[data-tab]")].map((panel) => [panelOf(panel), new URLSearchParams()]),
  );
  panels.set("", new URLSearchParams());
  for (const field of fieldsOf(form)) {
    if ((!isTicked(field) || field.checked) && (layout || !("layout" in field.dataset))) {
      panels.get(panelOf(field))?.append(field.name, field.value);
    }
  }
  return Object.fromEntries([...panels].map(([panel, fields]) => [panel, fields.toString()]));
}

/**
 * An editor is first sent "restore", so that it can make the inputs. Each other field that changes fires "input".
 * @param {HTMLFormElement} form
 * @param {Panels} panels
 */
export function writePanels(form, panels) {
  const values = new Map(Object.entries(panels).map(([panel, text]) => [panel, new URLSearchParams(text)]));
  for (const editor of form.querySelectorAll(".editor")) {
    if (values.has(panelOf(editor))) {
      editor.dispatchEvent(new CustomEvent("restore", { detail: values.get(panelOf(editor)) }));
    }
  }
  for (const field of fieldsOf(form)) {
    const given = field.closest(".editor") ? undefined : values.get(panelOf(field))?.getAll(field.name);
    if (given && isTicked(field) && field.checked !== given.includes(field.value)) {
      field.checked = !field.checked;
    } else if (given?.length && !isTicked(field) && field.value !== given[0]) {
      field.value = given[0];
    } else {
      continue;
    }
    field.dispatchEvent(new Event("input", { bubbles: true }));
  }
}

/**
 * Puts back what the server sent, for scripts that arrive after someone has begun to type.
 * @param {HTMLFormElement} form
 * @returns {Panels} those that had been changed, as they were
 */
export function rewind(form) {
  const typed = readPanels(form);
  for (const field of fieldsOf(form)) {
    if (field instanceof HTMLSelectElement) {
      field.selectedIndex = Math.max(
        0,
        [...field.options].findIndex((option) => option.defaultSelected),
      );
    } else if (isTicked(field)) {
      field.checked = field.defaultChecked;
    } else if (field.value !== field.defaultValue) {
      field.value = field.defaultValue;
    }
  }
  const sent = readPanels(form);
  return Object.fromEntries(Object.entries(typed).filter(([panel, text]) => text !== sent[panel]));
}

/**
 * The tab that the server chose.
 * @param {HTMLFormElement} form
 */
export function givenTab(form) {
  return form.querySelector("[name=tab][checked]")?.getAttribute("value") ?? "";
}

/** @param {HTMLFormElement} form */
export function chosenTab(form) {
  return form.querySelector("[name=tab]:checked")?.getAttribute("value") ?? "";
}

/**
 * @param {HTMLFormElement} form
 * @param {string} tab
 */
export function chooseTab(form, tab) {
  for (const radio of form.querySelectorAll("[name=tab]")) {
    if (radio instanceof HTMLInputElement && radio.value === tab && !radio.checked) {
      radio.checked = true;
      radio.dispatchEvent(new Event("input", { bubbles: true }));
    }
  }
}

/**
 * Whether the chosen panel would send a file.
 * @param {HTMLFormElement} form
 */
export function sendsFile(form) {
  return [...form.querySelectorAll("input")].some((input) => input.files?.length && panelOf(input) === chosenTab(form));
}
