const SVG = "http://www.w3.org/2000/svg";

/**
 * The description of an SVG element. Siblings with the same key and tag are the same element in every drawing.
 * @typedef {{ tag: string, key: string | undefined, attributes: Attributes, content: Shape[] | string }} Shape
 */
/** @typedef {Record<string, string | number | undefined>} Attributes */

/** @type {WeakMap<Element, string>} */
const identities = new WeakMap();

/**
 * @template {Element} T
 * @param {ParentNode} parent
 * @param {string} selector
 * @param {new () => T} type
 * @returns {T} a part that the template must have
 */
export function part(parent, selector, type) {
  const found = parent.querySelector(selector);
  if (!(found instanceof type)) {
    throw new Error(`The page has no ${selector}.`);
  }
  return found;
}

/**
 * @template {keyof HTMLElementTagNameMap} K
 * @param {K} tag
 * @param {NoInfer<Partial<HTMLElementTagNameMap[K]>>} properties
 * @param {(Node | string)[]} children
 * @returns {HTMLElementTagNameMap[K]}
 */
export function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

/**
 * A field for names, which no browser should complete or correct.
 * @param {string} label
 * @param {string} className
 */
export function nameField(label, className) {
  const field = document.createElement("input");
  for (const help of ["autocapitalize", "autocomplete", "autocorrect"]) {
    field.setAttribute(help, "off");
  }
  return Object.assign(field, { type: "text", className, ariaLabel: label, spellcheck: false });
}

/**
 * @param {string} label
 * @param {string} className
 * @param {() => void} action
 */
export function button(label, className, action) {
  return element("button", { type: "button", className, onclick: action }, label);
}

/**
 * @param {string} tag
 * @param {Attributes & { key?: string }} attributes
 * @param {Shape[] | string} content
 * @returns {Shape}
 */
export function shape(tag, { key, ...attributes }, content = []) {
  return { tag, key, attributes, content };
}

/** @param {Record<string, unknown>} flags */
export function classes(flags) {
  return Object.keys(flags)
    .filter((name) => flags[name])
    .join(" ");
}

/**
 * Changes the children of `parent` as little as possible, so that focus and touches stay on their elements.
 * @param {Element} parent
 * @param {Shape[]} shapes
 */
export function patch(parent, shapes) {
  const wanted = new Map(shapes.map((each, index) => [`${each.tag} ${each.key ?? index}`, each]));
  const present = new Map([...parent.children].map((child) => [identities.get(child) ?? "", child]));
  for (const [identity, child] of present) {
    if (!wanted.has(identity)) {
      child.remove();
    }
  }
  let next = parent.firstElementChild;
  for (const [identity, { tag, attributes, content }] of wanted) {
    const child = present.get(identity) ?? document.createElementNS(SVG, tag);
    identities.set(child, identity);
    if (child === next) {
      next = child.nextElementSibling;
    } else {
      parent.insertBefore(child, next);
    }
    for (const [name, value] of Object.entries(attributes)) {
      if (value === undefined) {
        child.removeAttribute(name);
      } else if (child.getAttribute(name) !== String(value)) {
        child.setAttribute(name, String(value));
      }
    }
    if (typeof content !== "string") {
      patch(child, content);
    } else if (child.textContent !== content) {
      child.textContent = content;
    }
  }
}
