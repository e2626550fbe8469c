// Fetches this page again while its job is running. A failed fetch is tried again, since the job outlives a restart.
const PAUSE_MILLISECONDS = 1000;

while (document.querySelector("#progress[data-running]")) {
  await new Promise((resolve) => setTimeout(resolve, PAUSE_MILLISECONDS));
  const html = await fetch(location.href)
    .then((response) => response.text())
    .catch(() => "");
  const progress = new DOMParser().parseFromString(html, "text/html").querySelector("#progress");
  if (progress) {
    document.querySelector("#progress")?.replaceWith(progress);
  }
}

export {};
