// Each of these improves a page that already works without it.
import { keepDrafts } from "./drafts.js";
import { enhanceEditor } from "./editor/editor.js";
import { enhanceFeedback } from "./feedback.js";
import { enhanceFileField } from "./file-field.js";
import { renderMaths } from "./maths.js";
import { rewind } from "./panels.js";
import { enhanceRegexField } from "./regex-field.js";

const form = document.querySelector("form.answer");
if (form instanceof HTMLFormElement) {
  const typed = rewind(form);
  const editor = enhanceEditor(form);
  enhanceRegexField(form);
  enhanceFileField(form, editor);
  enhanceFeedback(form, editor);
  // Last, since the others take what the form holds to be the server's.
  keepDrafts(form, typed);
}
renderMaths();
