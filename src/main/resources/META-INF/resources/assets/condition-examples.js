// Makes the examples in the studio's guide to conditions into buttons that write them into the field.

/**
 * The examples speak of `a` and `b`. An alphabet that is run together, and lacks them, lends its first two symbols.
 * @param {string} example
 * @param {string} alphabet
 * @returns {string}
 */
function over(example, alphabet) {
  if (!/^\w{2,}$/.test(alphabet) || (alphabet.includes("a") && alphabet.includes("b"))) {
    return example;
  }
  return example.replace(/"[^"]*"/g, (word) => word.replace(/[ab]/g, (symbol) => alphabet[symbol === "a" ? 0 : 1]));
}

/** @param {HTMLFormElement} form */
export function enhanceExamples(form) {
  const field = form.elements.namedItem("target-language");
  const alphabet = form.querySelector("#key-alphabet");
  if (!(field instanceof HTMLTextAreaElement && alphabet instanceof HTMLInputElement)) {
    return;
  }
  let inserted = "";
  for (const code of form.querySelectorAll(".condition-guide dd code")) {
    const button = document.createElement("button");
    button.type = "button";
    code.replaceWith(button);
    button.append(code);
    button.addEventListener("click", () => {
      // One example gives way to the next. What the instructor wrote stays, and the example goes in at the caret.
      if (field.value === inserted) {
        field.value = "";
      }
      const untouched = field.value === "";
      if (untouched && ["", "ab"].includes(alphabet.value)) {
        alphabet.value = code.getAttribute("data-alphabet") ?? "ab";
      }
      const space = /\S$/.test(field.value.slice(0, field.selectionEnd)) ? " " : "";
      const example = over(code.textContent ?? "", alphabet.value.trim());
      field.setRangeText(space + example, field.selectionEnd, field.selectionEnd, "end");
      inserted = untouched ? field.value : "";
      field.focus();
      field.dispatchEvent(new Event("input", { bubbles: true }));
    });
  }
}
