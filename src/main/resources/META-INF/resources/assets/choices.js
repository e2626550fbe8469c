// Keeps "none of them" and the other boxes of a choice from being ticked together.

const NONE = "none of them";

/** @param {HTMLFormElement} form */
export function enhanceChoices(form) {
  // This listens before the event reaches those that save the form, so that they see the boxes as they end up.
  form.addEventListener(
    "input",
    ({ target }) => {
      if (target instanceof HTMLInputElement && target.type === "checkbox" && target.checked) {
        for (const box of form.querySelectorAll("input")) {
          if (box.name === target.name && (box.value === NONE) !== (target.value === NONE)) {
            box.checked = false;
          }
        }
      }
    },
    { capture: true },
  );
}
