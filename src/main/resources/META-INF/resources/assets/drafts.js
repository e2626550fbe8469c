import { DraftStorage } from "./draft-storage.js";
import { button, element } from "./editor/dom.js";
import { chooseTab, chosenTab, givenTab, readPanels, sendsFile, writePanels } from "./panels.js";

/** @import { Answered } from "./checking.js" */
/** @import { Draft } from "./draft-storage.js" */

const LONGEST_PREVIEW = 40;

/**
 * Keeps what is unsent in the browser. A draft goes only when the server has stored its answer, or when its author
 * discards it. Opening an earlier attempt sets it aside, and the page then offers it.
 * @param {HTMLFormElement} form with `data-author`; `data-attempt` names the stored attempt that it holds, and
 *   `data-refused` says that what it holds is stored nowhere
 * @param {Draft["panels"]} typed what was entered before this ran; it wins over a draft, which is then offered
 * @param {number} savedAt when the server saved the work that the form holds. An older draft is only offered
 * @returns {() => void} forgets the open draft, for when the server has saved it
 */
export function keepDrafts(form, typed = {}, savedAt = 0) {
  const storage = new DraftStorage(
    form.dataset.author ?? "guest",
    form.action.replace(location.origin, "").split("#")[0],
  );
  let attempt = form.dataset.attempt ?? "0";
  const given = { tab: givenTab(form), panels: readPanels(form) };
  const stored = "refused" in form.dataset ? {} : { ...given.panels };
  const notices = element("div", { className: "drafts", role: "status" });
  let id = newId();
  let filling = false;

  /** @param {Draft["status"]} status */
  const save = (status) => {
    const tab = chosenTab(form);
    const replaced = status === "sent" && sendsFile(form) ? tab : undefined;
    const changes = Object.entries(readPanels(form)).filter(
      ([panel, text]) => text !== stored[panel] && panel !== replaced,
    );
    if (changes.length === 0) {
      storage.remove(id);
      return true;
    }
    return storage.put({ id, attempt, tab, panels: Object.fromEntries(changes), savedAt: Date.now(), status });
  };

  /** @param {Pick<Draft, "tab" | "panels">} draft */
  const fill = ({ tab, panels }) => {
    filling = true;
    chooseTab(form, tab);
    writePanels(form, { ...given.panels, ...panels });
    filling = false;
  };

  /** @type {(label: string, action: () => void) => HTMLElement} */
  const choice = (label, action) =>
    button(label, "small", () => {
      action();
      showNotices(false);
      /** @type {HTMLElement | null} */ (form.querySelector("[name=tab]:checked"))?.focus();
    });

  /** @param {Draft} draft */
  const take = (draft) => {
    id = draft.id;
    fill(draft);
    save("open");
  };

  /** @param {boolean} restored */
  const showNotices = (restored) => {
    const offers = storage
      .list()
      .filter((draft) => draft.id !== id)
      .map((draft) =>
        notice(
          `You have an unsent draft from ${shownTime(draft.savedAt)}${preview(draft)}`,
          choice("Open the draft", () => {
            save("aside");
            take(draft);
          }),
          choice("Discard it", () => storage.remove(draft.id)),
        ),
      );
    const discard = choice("Discard it", () => {
      storage.remove(id);
      fill(given);
    });
    notices.replaceChildren(...(restored ? [notice("This is your unsent draft.", discard)] : []), ...offers);
  };

  storage
    .list()
    .filter((draft) => savedAt > 0 && Object.entries(draft.panels).every(([tab, text]) => text === given.panels[tab]))
    .forEach((draft) => storage.remove(draft.id));
  const asked = new URLSearchParams(location.search).has("attempt");
  const drafts = storage.list();
  const arrived = drafts.find(
    ({ status, tab, panels }) =>
      status === "sent" && tab === given.tab && (panels[tab] ?? given.panels[tab]) === given.panels[tab],
  );
  const begun = Object.keys(typed).length > 0;
  const showing = chosenTab(form);
  const resumed =
    arrived ??
    (begun || "refused" in form.dataset
      ? undefined
      : drafts.find(
          (draft) => draft.status !== "aside" && draft.savedAt > savedAt && (!asked || draft.attempt === attempt),
        ));
  if (resumed) {
    take(resumed);
  }
  if (begun) {
    fill({ tab: showing, panels: { ...resumed?.panels, ...typed } });
    save("open");
  }
  form.prepend(notices);
  showNotices(resumed !== undefined && !arrived && readPanels(form)[resumed.tab] !== given.panels[resumed.tab]);

  const warning = notice("This browser cannot keep drafts. Send your answer before you leave the page.");
  form.addEventListener("input", () => {
    if (!filling && !save("open") && !warning.isConnected) {
      form.append(warning);
    }
  });
  form.addEventListener("sending", () => save("sent"));
  form.addEventListener("answered", (event) => {
    const sent = /** @type {CustomEvent<Answered>} */ (event).detail;
    if (sent.stored) {
      attempt = form.dataset.attempt ?? "0";
      given.tab = sent.tab;
      for (const panel of ["", sent.tab]) {
        stored[panel] = given.panels[panel] = sent.panels[panel];
      }
      showNotices(false);
    }
    save("open");
  });
  document.addEventListener("click", (event) => {
    const chosen = event.target instanceof Element && event.target.closest(".attempts a");
    if (!chosen || event.ctrlKey || event.metaKey || event.shiftKey) {
      return;
    }
    // A link to the attempt that is already shown loads no page, so the form is put back here.
    if (save("aside")) {
      id = newId();
      fill(given);
      showNotices(false);
    } else if (!confirm("This browser cannot keep your unsent draft. Open the earlier answer anyway?")) {
      event.preventDefault();
    }
  });
  return () => storage.remove(id);
}

/** @param {number} time */
function shownTime(time) {
  return new Date(time).toLocaleString("en-GB", { dateStyle: "medium", timeStyle: "medium" });
}

/**
 * Ends a draft's notice with what tells it from another.
 * @param {Draft} draft
 */
function preview({ tab, panels }) {
  const fields = new URLSearchParams(panels[tab] ?? "");
  if (tab === "table") {
    const states = [...fields.keys()].filter((name) => name.startsWith("name-")).length;
    return states === 0 ? "." : `, with ${states} ${states === 1 ? "state" : "states"}.`;
  }
  const text = [...(fields.get(tab === "file" ? "pasted" : tab) ?? "").trim()];
  return text.length === 0
    ? "."
    : `: ${text.slice(0, LONGEST_PREVIEW).join("")}${text.length > LONGEST_PREVIEW ? "…" : ""}`;
}

function newId() {
  return `${Date.now()} ${Math.random()}`;
}

/**
 * @param {string} text
 * @param {HTMLElement[]} choices
 */
function notice(text, ...choices) {
  return element(
    "div",
    { className: "notice" },
    element("span", {}, text),
    element("span", { className: "inline" }, ...choices),
  );
}
