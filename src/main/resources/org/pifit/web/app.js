// What the page needs beside htmx. Every form also works without it.
const byId = id => document.getElementById(id);

function complain(message) {
  byId("trouble").textContent = message;
  byId("trouble").hidden = false;
  scrollTo(0, 0);
}

function offer(input, files) {
  const limit = input.form.dataset.limit;
  if ([...files].reduce((size, file) => size + file.size, 0) > limit * 2 ** 20) {
    input.value = "";
    complain(`The page takes at most ${limit} MB at once. Split the file, or give it to the command line.`);
  } else if (files.length > 0) {
    input.files = files;
    // On the Table step, the user says first whether the files replace the table or add to it.
    if (input.id === "files") input.form.submit();
    else Object.assign(input.closest("details"), {open: true}).scrollIntoView({block: "center"});
  }
}

// A menu or a tick takes effect at once; typed text waits for Enter or its button.
document.addEventListener("change", ({target}) => {
  if (target.type === "file") offer(target, target.files);
  else if (target.closest("[data-live]") && target.matches("select, [type=checkbox]")) target.form.requestSubmit();
});

document.addEventListener("input", ({target}) => {
  if (target.id !== "search") return;
  for (const row of byId("entries").tBodies[0].rows) row.hidden = !target.value.toLowerCase().split(/\s+/).every(word => row.textContent.toLowerCase().includes(word));
});

document.addEventListener("click", ({target}) => {
  if (!target.matches(".plot .hover circle")) return;
  byId("row").value = target.dataset.row;
  byId("pick").requestSubmit();
});

document.addEventListener("click", ({target}) => {
  const cell = target.closest(".sheet tbody tr:not(.skipped) td");
  if (!cell || !getSelection().isCollapsed) return;
  const [line, column, value] = cell.closest(".file").querySelector(".editor").elements;
  line.value = cell.parentElement.dataset.line;
  column.selectedIndex = cell.cellIndex - 1;
  value.value = cell.firstChild?.nodeValue?.trim() ?? "";
  document.querySelector(".sheet .picked")?.classList.remove("picked");
  cell.classList.add("picked");
  value.focus();
  value.select();
});

for (const kind of ["dragover", "dragleave", "drop"]) {
  document.addEventListener(kind, event => {
    if (!event.dataTransfer.types.includes("Files")) return;
    event.preventDefault();
    document.body.classList.toggle("dragging", kind === "dragover");
    const input = document.querySelector("[type=file]");
    if (kind === "drop") input ? offer(input, event.dataTransfer.files) : complain('Drop a file on the Table step, or press "Open other data" first.');
  });
}

// A redraw keeps the lists where they were scrolled to, the folded parts as they were, and the place of the keyboard.
let kept = [];
document.addEventListener("htmx:beforeSwap", () => {
  kept = [...document.querySelectorAll(".sheet, .ranking, details[id]")].map(part => [part.id, part.scrollTop, part.scrollLeft, part.open]);
});

function dress() {
  for (const sheet of document.querySelectorAll(".sheet")) {
    const bad = sheet.querySelector("tr:not(.left-out) .bad") ?? sheet.querySelector(".guessed");
    if (bad && !sheet.dataset.dressed) sheet.scrollTo(bad.offsetLeft - sheet.clientWidth / 2, bad.offsetTop - sheet.clientHeight / 2);
    sheet.dataset.dressed = true;
  }
  for (const [id, top, left, open] of kept) {
    if (left || top) byId(id)?.scrollTo(left, top);
    if (open && byId(id)) byId(id).open = true;
  }
  for (const point of document.querySelectorAll(".plot .hover circle")) point.classList.toggle("picked", point.dataset.row === byId("row").value);
  offerCopies();
}

document.addEventListener("DOMContentLoaded", dress);
document.addEventListener("htmx:afterSwap", dress);
document.addEventListener("htmx:afterSettle", ({detail}) => {
  if (detail.requestConfig?.elt.id === "pick") byId("point")?.scrollIntoView({block: "nearest"});
  else if (detail.requestConfig?.boosted) document.querySelector("main .fault, #result .finding")?.scrollIntoView({block: "nearest"});
});
for (const kind of ["htmx:sendError", "htmx:responseError"]) {
  document.addEventListener(kind, () => complain("pifit is no longer running at this address. Start it again; its first page lists your work."));
}
