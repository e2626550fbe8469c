// KaTeX is loaded as a classic script from its WebJar.
declare const katex: {
  render(tex: string, element: HTMLElement, options: { displayMode: boolean; strict: boolean }): void;
};
