// Fetches this page again while its job or exam is running. A failed fetch is tried again, since both outlive a restart.
const PAUSE_MILLISECONDS = 1000;

const running = () => document.querySelector("#progress[data-running]");

for (let shown = running(); shown; shown = running()) {
  const pause = Number(shown.getAttribute("data-pause") ?? PAUSE_MILLISECONDS);
  await new Promise((resolve) => setTimeout(resolve, pause));
  const html = await fetch(location.href)
    .then((response) => response.text())
    .catch(() => "");
  const progress = new DOMParser().parseFromString(html, "text/html").querySelector("#progress");
  // A button that is replaced while it is held down loses its click.
  if (progress && !shown.matches(":active")) {
    const focused = shown.contains(document.activeElement) ? document.activeElement?.id : undefined;
    const scrolled = shown.querySelector(".scroll")?.scrollLeft ?? 0;
    shown.replaceWith(progress);
    progress.querySelector(".scroll")?.scrollTo({ left: scrolled });
    document.getElementById(focused ?? "")?.focus({ preventScroll: true });
  }
}

export {};
