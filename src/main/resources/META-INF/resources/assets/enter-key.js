// What Enter does in a form with an answer. Left to the browser, it would send the form from any field.

/**
 * Whether this is the Enter key, and not an input method confirming its text. Safari ends the composition before it
 * fires the key, and marks it only by the key code 229.
 * @param {KeyboardEvent} event
 */
export function isEnter(event) {
  return event.key === "Enter" && !event.isComposing && event.keyCode !== 229;
}

/**
 * Makes Enter move to the next of `fields`, and Shift+Enter to the one before. A group of radio buttons is one field.
 * @param {KeyboardEvent} event its target need not be one of `fields`
 * @param {HTMLInputElement[]} fields in the document's order
 * @returns {boolean} false if there was no field in that direction
 */
export function moveOnEnter(event, fields) {
  event.preventDefault();
  const from = /** @type {HTMLInputElement} */ (event.target);
  const side = event.shiftKey ? Node.DOCUMENT_POSITION_PRECEDING : Node.DOCUMENT_POSITION_FOLLOWING;
  const beyond = fields.filter((field) => field.name !== from.name && from.compareDocumentPosition(field) & side);
  const nearest = beyond.at(event.shiftKey ? -1 : 0);
  const to = beyond.find((field) => field.name === nearest?.name && field.checked) ?? nearest;
  to?.focus();
  to?.select();
  return to !== undefined;
}

/**
 * Labels the Enter key of a phone's keyboard for fields that `moveOnEnter` goes through.
 * @param {HTMLInputElement[]} fields
 */
export function hintEnterKey(fields) {
  fields.forEach((field, index) => {
    field.enterKeyHint = index < fields.length - 1 ? "next" : "done";
  });
}

/**
 * Enter at the end of an answer sends it only if that costs nothing, which its button says by `data-free`. Otherwise
 * the button gets the focus, so that an attempt takes a second, deliberate press.
 * @param {HTMLFormElement} form
 */
export function finishAnswer(form) {
  const send = form.querySelector(".actions button.primary");
  if (send instanceof HTMLButtonElement && "free" in send.dataset) {
    form.requestSubmit(send);
  } else if (send instanceof HTMLButtonElement) {
    send.focus();
  }
}

/**
 * Handles Enter on the form's tabs and in a task's fields. The editor and the regex field handle their own.
 * @param {HTMLFormElement} form
 */
export function enhanceEnterKey(form) {
  const questions = () => [...form.querySelectorAll("input")].filter((input) => input.name.startsWith("field-"));
  hintEnterKey(questions());
  form.addEventListener("answered", () => hintEnterKey(questions()));
  form.addEventListener("keydown", (event) => {
    const { target } = event;
    if (!isEnter(event) || !(target instanceof HTMLElement)) {
      return;
    }
    // A key that is held down must not go on to press the button that it has just reached.
    if (target.matches("[name=tab]") || (event.repeat && target.matches(".actions button"))) {
      event.preventDefault();
    } else if (target instanceof HTMLInputElement && questions().includes(target)) {
      if (!moveOnEnter(event, questions()) && !event.shiftKey && !event.repeat) {
        finishAnswer(form);
      }
    }
  });
}
