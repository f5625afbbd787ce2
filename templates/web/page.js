// Sends each change to the server, one at a time, and shows what comes back. It knows no key of a job.
import { attachPicker } from "./picker.js";
import { attachSymbols } from "./symbols.js";

const POLL_MS = 1000;
// Half-typed text is not yet a fault, so faults wait for a pause.
const PAUSE_MS = 600;
const NOTICE_MS = 6000;
const GONE = "The server does not answer. If calcreport serve has stopped, start it again and open its new address.";

const $ = (id) => document.getElementById(id);
const form = $("form");
const queue = [];
const refused = new Map(); // by input: why its text is not in the job
const drawn = new Map(); // by element: its HTML as the server sent it
let view = JSON.parse($("view").textContent);
let sheetOf, listOf, running, pauseTimer, noticeTimer;

function notify(words, bad = false) {
  clearTimeout(noticeTimer);
  Object.assign($("notice"), { textContent: words, className: bad ? "bad" : "" });
  if (words && !bad) noticeTimer = setTimeout(() => notify(""), NOTICE_MS);
}

async function ask(route, action) {
  const body = action && JSON.stringify({ do: "show", version: view.version, page: view.page, id: view.id, ...action });
  const options = body && { method: "POST", headers: { "Content-Type": "application/json" }, body };
  const response = await fetch(route, options).catch(() => Promise.reject(new Error(GONE)));
  if (!response.ok) throw new Error(await response.text());
  return response;
}

function fill(element, html) {
  if (drawn.get(element) === html) return;
  const focused = element.contains(document.activeElement) && document.activeElement;
  drawn.set(element, html);
  element.innerHTML = html;
  if (focused) ($(focused.id) ?? element.querySelector("[aria-current]"))?.focus();
}

function placeOf(name) {
  const quoted = CSS.escape(name);
  return form.querySelector(`[name="${quoted}"]`) ?? form.querySelector(`[data-holds="${quoted}"]`);
}

function unfold(element) {
  element.closest("details")?.setAttribute("open", "");
  element.closest(".rare")?.classList.remove("rare");
}

function focusIn(element) {
  if (!element) return;
  unfold(element);
  (element.querySelector("input, select, textarea") ?? element.querySelector("button") ?? element).focus();
}

function showRemarks() {
  for (const slot of form.querySelectorAll(".remarks")) slot.replaceChildren();
  for (const input of form.querySelectorAll("[aria-describedby]")) {
    input.removeAttribute("aria-invalid");
    input.removeAttribute("aria-describedby");
  }
  const remarks = view.at_fields.map((remark) => ({ ...remark, place: placeOf(remark.field) }));
  for (const [place, words] of refused) remarks.push({ place, words });
  remarks.forEach(({ place, words, warning }, number) => {
    if (!place) return;
    const line = document.createElement("p");
    Object.assign(line, { id: `remark-${number}`, textContent: words, className: warning ? "warning" : "bad" });
    const cell = place.closest(".cell")?.firstElementChild.textContent;
    if (cell && words === "Required.") line.textContent = `Required: ${cell}.`;
    place.closest(":has(> .remarks)").querySelector(":scope > .remarks").append(line);
    place.setAttribute("aria-describedby", line.id);
    if (!warning && place.matches("input, select, textarea")) place.setAttribute("aria-invalid", "true");
    unfold(place);
  });
  fill($("remarks"), view.remarks);
  fill($("status"), view.status);
  const scrolled = $("pages")?.scrollTop;
  fill($("list"), view.list);
  $("pages").scrollTop = scrolled;
  if (sheetOf !== listOf) $("list").querySelector("[aria-current]").scrollIntoView({ block: "nearest" });
  listOf = sheetOf;
}

// What was unfolded or folded stays so when the same page is drawn again.
function showForm(samePage) {
  const open = samePage ? [...form.querySelectorAll("details[open], [data-more][aria-expanded=true]")] : [];
  drawn.delete(form);
  refused.clear();
  fill(form, view.form);
  for (const { id } of open) $(id)?.setAttribute(...($(id).matches("details") ? ["open", ""] : ["aria-expanded", "true"]));
  if (!samePage) form.scrollTop = 0;
}

function showSheet() {
  const sheet = $("sheet");
  const samePage = sheetOf === view.page;
  const heading = (fold) => fold.querySelector("h2").textContent.replace(/^\S*\s/, "");
  const before = new Map(samePage ? [...sheet.querySelectorAll("details")].map((one) => [heading(one), one]) : []);
  if (view.sheet !== null || !samePage) fill(sheet, view.sheet ?? "");
  // Each fold stays as it was, but a check opens when it comes near its limit or fails.
  for (const fold of sheet.querySelectorAll("details")) {
    const old = before.get(heading(fold));
    if (old) fold.open = old.open || (fold.open && old.dataset.state !== fold.dataset.state);
  }
  if (!samePage) $("results").scrollTop = 0;
  sheetOf = view.page;
  setStale(view.sheet === null || refused.size > 0);
}

function setStale(stale) {
  $("sheet").inert = stale;
  $("list").classList.toggle("stale", stale);
}

function show(next, typing = false) {
  const samePage = next.page === view.page;
  view = next;
  clearTimeout(pauseTimer);
  if (view.form !== null) showForm(samePage);
  showSheet();
  if (typing && !view.valid) pauseTimer = setTimeout(showRemarks, PAUSE_MS);
  else showRemarks();
  fill($("conflict"), view.conflict);
  $("undo").ariaDisabled = !view.undoable;
  $("save").ariaDisabled = view.saved;
  $("pdf").textContent = view.saved ? "Download PDF" : "Save and download PDF";
  $("review").hash = view.anchor;
  history.replaceState(null, "", `?page=${encodeURIComponent(view.page)}${samePage ? location.hash : ""}`);
}

async function perform({ action, input, then }) {
  if (action.do === "save" && refused.size) return notify("Not saved: a field’s text could not be taken.", true);
  const answer = await (await ask("act", action)).json();
  if (answer.stale) queue.length = 0;
  const atField = input && answer.refused && !answer.stale;
  if (atField) refused.set(input, answer.refused);
  else refused.delete(input);
  show(answer, Boolean(input));
  if (action.do !== "show") notify(atField ? "" : (answer.refused ?? answer.notice), Boolean(answer.refused));
  if (!answer.refused) then?.();
}

async function drain() {
  document.body.ariaBusy = true;
  while (queue.length) {
    const task = queue.shift();
    await perform(task).catch((error) => {
      if (task.input) refused.set(task.input, error.message);
      setStale(true);
      notify(error.message, true);
    });
  }
  document.body.ariaBusy = running = null;
}

function send(action, { input, then } = {}) {
  if (input && queue.at(-1)?.input === input) queue.pop();
  queue.push({ action, input, then });
  running ??= drain();
}

const go = (page, then) => send({ do: "show", page, id: "" }, { then });

async function whileBusy(button, words, work) {
  if (button.ariaBusy) return;
  button.ariaBusy = true;
  notify(words);
  try {
    await running;
    notify(await work());
  } catch (error) {
    notify(error.message, true);
  }
  button.ariaBusy = null;
}

async function suggestSizes() {
  const { version, page } = view;
  const html = await (await ask("sizes", {})).text();
  if (running || version !== view.version || page !== view.page) return "The job changed meanwhile; ask again.";
  $("sizes").innerHTML = html;
  $("sizes").querySelector("button")?.focus();
  return "";
}

async function download() {
  const response = await ask("package.pdf");
  const link = document.createElement("a");
  Object.assign(link, { href: URL.createObjectURL(await response.blob()), download: $("pdf").dataset.file });
  link.click();
  return [`Downloaded ${link.download}.`, ...JSON.parse(response.headers.get("X-Warnings"))].join("\nWarning: ");
}

// Where the keyboard goes once a button's work is done.
const AFTER = {
  add: () => form.querySelectorAll("input")[1]?.focus(),
  copy: () => focusIn(form),
  remove: () => $("list").querySelector("[aria-current]").focus(),
  size: () => $("lightest")?.focus(),
  "add-row": (path) => focusIn([...placeOf(path).querySelectorAll(".row")].at(-1)),
  "remove-row": (path) => $(`add-row${JSON.stringify(JSON.parse(path).slice(0, -1))}`)?.focus(),
};

function press(button) {
  const { do: what, path } = button.dataset;
  if (button.id === "lightest") whileBusy(button, "Trying every stock size…", suggestSizes);
  else if (button.id === "pdf") send({ do: "save" }, { then: () => whileBusy(button, "Laying out the PDF…", download) });
  else if ("more" in button.dataset) button.ariaExpanded = button.ariaExpanded !== "true";
  else if (what) send({ do: what, path: JSON.parse(path ?? "[]"), value: button.value }, { then: () => AFTER[what]?.(path) });
}

document.addEventListener("click", (event) => {
  const button = event.target.closest("button");
  const link = event.target.closest("a[data-page]");
  if (button) press(button);
  if (link) {
    event.preventDefault();
    const { page, field } = link.dataset;
    go(page, () => (field ? focusIn(placeOf(field)) : event.detail || focusIn(form.querySelector("fieldset:enabled"))));
  }
  if (event.target.id === "notice") notify("");
});

function typed({ target: input }) {
  const names = input.dataset.names;
  $("sizes")?.replaceChildren();
  const cell = input.closest(".cell");
  if (cell && input.scrollWidth > input.clientWidth) cell.style.setProperty("--room", input.value.length + 1);
  input.closest(".rare")?.classList.remove("rare");
  send({ do: names ? "name" : "type", path: JSON.parse(names ?? input.name), value: input.value }, { input });
}

form.addEventListener("input", (event) => event.target.matches("select") || typed(event));
form.addEventListener("change", (event) => event.target.matches("select") && typed(event));
form.addEventListener("submit", (event) => event.preventDefault());
form.addEventListener("focusin", ({ target }) => {
  $("help").textContent = target.closest("[data-help]")?.dataset.help ?? "";
});

function step(by) {
  const links = [...$("list").querySelectorAll("[data-page]")];
  const next = links[links.findIndex((link) => link.dataset.page === view.page) + by];
  if (next) go(next.dataset.page, () => $("list").querySelector("[aria-current]").focus());
}

const ALT_KEYS = {
  Digit1: () => $("list").querySelector("[aria-current]").focus(),
  Digit2: () => focusIn(form.querySelector("fieldset")),
  Digit3: () => $("results").focus(),
  KeyZ: () => press($("undo")),
};

document.addEventListener("keydown", (event) => {
  const arrow = event.target.closest("#pages") && { ArrowUp: -1, ArrowDown: 1 }[event.key];
  if ((event.ctrlKey || event.metaKey) && event.key.toLowerCase() === "s") press($("save"));
  else if (event.altKey && !event.ctrlKey && ALT_KEYS[event.code]) ALT_KEYS[event.code]();
  else if (arrow) step(arrow);
  else return event.key === "Escape" && notify("");
  event.preventDefault();
});

async function poll() {
  try {
    const seen = view.version;
    const { version } = await (await ask("version")).json();
    if (!running && seen === view.version && (version !== seen || $("notice").textContent === GONE)) {
      send({ do: "show" }, { then: () => notify(view.conflict ? "" : "The job was changed elsewhere, and is shown as it now is.") });
    }
  } catch (error) {
    notify(error.message, true);
  }
  setTimeout(poll, POLL_MS);
}

addEventListener("beforeunload", (event) => view.undoable && !view.saved && event.preventDefault());
attachPicker(form, $("offers"), async (input) => {
  await running;
  return (await ask("choices", { path: JSON.parse(input.name) })).json();
});
attachSymbols($("results"), $("tip"), (anchor, then) => {
  const links = [...$("list").querySelectorAll("[data-anchor]")];
  const member = links.find(({ dataset }) => `${anchor}-`.startsWith(`${dataset.anchor}-`));
  if (member) go(member.dataset.page, then);
});
show(view);
setTimeout(poll, POLL_MS);
