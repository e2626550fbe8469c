/** Typesets each formula. One that KaTeX cannot read keeps its plain text. */
export function renderMaths() {
  for (const formula of document.querySelectorAll("[data-tex]:not(:has(.katex))")) {
    const typeset = document.createElement("span");
    try {
      katex.render(formula.getAttribute("data-tex") ?? "", typeset, {
        displayMode: formula.classList.contains("displayed"),
        strict: false,
      });
      formula.replaceChildren(typeset);
    } catch (error) {
      console.warn(error);
    }
  }
}
