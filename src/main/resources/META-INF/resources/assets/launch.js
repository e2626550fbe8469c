// The steps of an LTI launch. In a frame without cookies, the frame's storage keeps the secret that ties the launch to
// this browser.
import "./time-zone.js";

const start = document.querySelector("#cookieless");
const arrival = document.querySelector("#untied");
try {
  if (start instanceof HTMLElement) {
    sessionStorage.setItem(start.dataset.name ?? "", start.dataset.tie ?? "");
    location.replace(start.dataset.authorize ?? "");
  } else if (arrival instanceof HTMLFormElement) {
    arrival
      .querySelector("[name=tie]")
      ?.setAttribute("value", sessionStorage.getItem(arrival.dataset.name ?? "") ?? "");
  }
} catch {
  // There is no storage either. The page's link to a new window still works.
}

/** @type {HTMLFormElement | null} */ (document.querySelector("form[data-automatic]"))?.submit();
// A link code decides the course whatever else is chosen, and the page should show that.
document
  .querySelector("[name=code]")
  ?.addEventListener("input", () =>
    /** @type {HTMLElement | null} */ (document.querySelector("[value=code]"))?.click(),
  );
document
  .querySelector("#close")
  ?.addEventListener("click", () => (opener ?? parent).postMessage({ subject: "org.imsglobal.lti.close" }, "*"));
