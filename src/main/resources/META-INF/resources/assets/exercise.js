// Each of these improves a page that already works without it.
import { Autosave } from "./autosave.js";
import { checkInPlace } from "./checking.js";
import { enhanceChoices } from "./choices.js";
import { runClock } from "./clock.js";
import { keepDrafts } from "./drafts.js";
import { enhanceEditor } from "./editor/editor.js";
import { enhanceEnterKey } from "./enter-key.js";
import { enhanceFeedback } from "./feedback.js";
import { enhanceFileField } from "./file-field.js";
import { numberLines } from "./line-numbers.js";
import { renderMaths } from "./maths.js";
import { rewind } from "./panels.js";
import { enhancePumping } from "./pumping.js";
import { enhanceRegexField } from "./regex-field.js";
import { enhanceWordTrials } from "./word-trials.js";

const timeLeft = runClock();
const form = document.querySelector("form.answer");
if (form instanceof HTMLFormElement) {
  checkInPlace(form);
  const typed = rewind(form);
  const editor = enhanceEditor(form);
  enhanceEnterKey(form);
  enhanceChoices(form);
  enhancePumping(form);
  enhanceRegexField(form);
  const tryWord = enhanceWordTrials(form, editor);
  enhanceFileField(form, editor);
  enhanceFeedback(form, editor, tryWord);
  const status = document.querySelector("#autosave");
  const autosave = status instanceof HTMLElement ? new Autosave(form, status, timeLeft) : undefined;
  // Drafts are restored last, because the others must first see the form as the server sent it.
  const forgetDraft = keepDrafts(form, typed, autosave?.savedAt);
  if (autosave) {
    autosave.onSaved = forgetDraft;
  }
  numberLines(form);
  form.addEventListener("answered", () => {
    numberLines(form);
    renderMaths();
  });
}
renderMaths();
