// A new course starts in the browser's time zone, if the list has it.
const select = document.querySelector("select[data-guess]");
const zone = Intl.DateTimeFormat().resolvedOptions().timeZone;
if (select instanceof HTMLSelectElement && [...select.options].some((option) => option.value === zone)) {
  select.value = zone;
}
