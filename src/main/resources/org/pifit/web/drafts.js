// What is typed but not yet sent outlives a redraw, a reload and a visit to another step, and is marked as not in use.
(() => {
  const fields = () => [...document.querySelectorAll("main form[method=post] :is(input, textarea, select)[id]")].filter(
    field => field.matches("textarea, select, input:not([type])") && !field.closest("[data-passing], [data-live] select"));
  const saved = field => field.matches("select") ? (field.querySelector("[selected]") ?? field.options[0])?.value : field.defaultValue;

  function key(field) {
    const [, , work, , step] = location.pathname.split("/");
    const query = new URLSearchParams(location.search);
    return [work, step, query.get("tool"), query.get("plot"), field.id].join("/");
  }

  const unit = field => field.labels[0]?.textContent.match(/\[(.+)]$/)?.[1] ?? "";

  // A number keeps the unit under which it was typed, if the label has changed since.
  function stored(field) {
    const [text, was] = JSON.parse(sessionStorage.getItem(key(field))) ?? [null];
    return text && was !== unit(field) && /\d\s*$/.test(text) && !/[a-z]/i.test(text) ? `${text} ${was}` : text;
  }

  function mark(field) {
    const draft = field.value !== saved(field);
    field.classList.toggle("draft", draft);
    let notice = field.parentElement.querySelector(":scope > .unsent");
    if (draft && !notice && field.id !== "cells") {
      notice = Object.assign(document.createElement("small"), {className: "unsent", textContent: "Not in use yet. "});
      notice.append(Object.assign(document.createElement("button"), {type: "button", tabIndex: -1, textContent: "Discard", onclick: () => type(field, saved(field))}));
      field.after(notice);
    } else if (!draft) notice?.remove();
    // A refit would be of the old equations.
    if (field.id === "equations" && byId("refit-one")) byId("refit-one").disabled = draft || "unused" in field.dataset;
    return draft;
  }

  function type(field, value) {
    field.value = value;
    field.dispatchEvent(new Event("input", {bubbles: true}));
  }

  document.addEventListener("input", ({target}) => {
    if (!fields().includes(target)) return;
    try {
      mark(target) ? sessionStorage.setItem(key(target), JSON.stringify([target.value, unit(target)])) : sessionStorage.removeItem(key(target));
    } catch {
      // A paste may be larger than the browser's store. It stays in its field.
    }
  });

  // If the server refuses a form, its values are drafts again.
  let sent = new Map();
  document.addEventListener("submit", ({target}) => {
    sent = new Map(fields().filter(field => field.form === target).map(field => [key(field), field.value]));
    for (const name of sent.keys()) sessionStorage.removeItem(name);
  }, true);

  function restore() {
    for (const field of fields().filter(field => !field.dataset.restored)) {
      field.dataset.restored = true;
      const draft = (field.closest("[data-refused]") && sent.get(key(field))) ?? stored(field);
      if (draft !== null && draft !== field.value) {
        field.closest("details")?.setAttribute("open", "");
        type(field, draft);
      }
      mark(field);
    }
  }

  // The address changes before this event, and htmx has then taken over the new page.
  document.addEventListener("htmx:load", restore);
})();
