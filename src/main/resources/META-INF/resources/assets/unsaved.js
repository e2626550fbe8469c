// A page with several forms sends one at a time, so the browser asks before the edits in the others are lost.
/** @type {Set<HTMLFormElement>} */
const edited = new Set();
for (const form of document.forms) {
  form.addEventListener("input", () => edited.add(form));
  form.addEventListener("submit", () => edited.delete(form));
}
addEventListener("beforeunload", (event) => {
  if (edited.size > 0) {
    event.preventDefault();
  }
});
