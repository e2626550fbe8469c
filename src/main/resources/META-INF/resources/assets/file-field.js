import { chooseTab } from "./panels.js";

/** @import { Editor } from "./editor/editor.js" */

/**
 * Refuses a file that is too large before it is sent, and shows whether the file or the text will be graded.
 * Either can be opened in the editor.
 * @param {HTMLFormElement} form
 * @param {Editor | undefined} editor
 */
export function enhanceFileField(form, editor) {
  const file = form.querySelector("#file");
  if (!(file instanceof HTMLInputElement)) {
    return;
  }
  file.addEventListener("change", () => {
    const most = Number(file.dataset.mostBytes);
    if ((file.files?.[0]?.size ?? 0) > most) {
      file.value = "";
      file.setCustomValidity(`That file is over the limit of ${most.toLocaleString("en")} bytes.`);
      file.reportValidity();
    } else {
      file.setCustomValidity("");
    }
  });
  form.addEventListener("input", (event) => {
    if (event.target !== file) {
      file.setCustomValidity("");
    }
  });
  form.querySelector("#pasted")?.addEventListener("input", () => {
    file.value = "";
  });
  const open = form.querySelector("#open-in-editor");
  if (editor && open?.parentElement) {
    open.parentElement.hidden = false;
    open.addEventListener("click", () => {
      chooseTab(form, "table");
      editor.focus();
      form.querySelector(".drawing")?.scrollIntoView({ block: "nearest" });
      editor.open(file.files?.[0] ?? String(new FormData(form).get("pasted")));
    });
  }
}
