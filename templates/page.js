"use strict";
const tip = document.getElementById("tip");

function show(which) {
  document.body.dataset.show = which;
  document.querySelector(`input[name=show][value=${which}]`).checked = true;
  const wanted = { all: "article", near: "article[data-state=near], article[data-state=ng]", ng: "article[data-state=ng]" };
  document.getElementById("nothing").hidden = document.querySelector(wanted[which]) !== null;
}

// A link's target may be folded away, or hidden by the filter. Returns it if it was.
function reveal(hash) {
  const target = document.getElementById(decodeURIComponent(hash.slice(1)));
  const fold = target?.closest("details");
  const folded = fold && !fold.open;
  if (folded) fold.open = true;
  const filtered = target && !target.getClientRects().length;
  if (filtered) show("all");
  return folded || filtered ? target : null;
}

function explain(event) {
  const symbol = event.target.closest?.("svg.maths a");
  tip.hidden = !symbol;
  if (!symbol) return;
  tip.textContent = symbol.getAttribute("aria-label");
  const box = symbol.getBoundingClientRect();
  const below = box.bottom + 6 + tip.offsetHeight < innerHeight;
  tip.style.left = `${Math.max(4, Math.min(box.left, innerWidth - tip.offsetWidth - 20))}px`;
  tip.style.top = `${below ? box.bottom + 6 : box.top - tip.offsetHeight - 6}px`;
}

document.addEventListener("change", (event) => show(event.target.value));
document.addEventListener("click", (event) => {
  const link = event.target.closest("a[href^='#']");
  if (link) reveal(link.getAttribute("href"));
  const button = event.target.closest("button[data-open]");
  if (button) for (const fold of document.querySelectorAll("details")) fold.open = Boolean(button.dataset.open);
  tip.hidden = true;
});
document.addEventListener("mouseover", explain);
document.addEventListener("focusin", explain);
document.addEventListener("focusout", () => (tip.hidden = true));
document.addEventListener("keydown", (event) => event.key === "Escape" && (tip.hidden = true));
addEventListener("scroll", () => tip.hidden || explain({ target: document.activeElement }));
addEventListener("hashchange", () => reveal(location.hash)?.scrollIntoView());
addEventListener("beforeprint", () => document.querySelectorAll("details").forEach((fold) => (fold.open = true)));

const reading = new IntersectionObserver(
  (entries) => {
    for (const entry of entries) {
      const link = document.querySelector(`nav a[data-state][href="#${entry.target.id}"]`);
      if (entry.isIntersecting) link.setAttribute("aria-current", "location");
      else link.removeAttribute("aria-current");
    }
  },
  { rootMargin: "-15% 0px -84% 0px" },
);
document.querySelectorAll("article").forEach((article) => reading.observe(article));
show(document.querySelector("input[name=show]:checked").value);
reveal(location.hash)?.scrollIntoView();
