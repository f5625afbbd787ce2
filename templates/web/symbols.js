// In the results: a symbol tells its meaning, and leads to the line or the member that gave it.
const SHEET_WIDTH = 735; // pixels, with its padding

export function attachSymbols(results, tip, openMemberOf) {
  function explain({ target }) {
    const symbol = target.closest("svg.maths a");
    tip.hidden = !symbol;
    if (!symbol) return;
    tip.textContent = symbol.getAttribute("aria-label");
    const box = symbol.getBoundingClientRect();
    tip.style.right = `${Math.max(innerWidth - box.left - tip.offsetWidth, 20)}px`;
    tip.style.top = `${box.top > innerHeight / 2 ? box.top - tip.offsetHeight - 6 : box.bottom + 6}px`;
  }

  function reveal(anchor) {
    const target = document.getElementById(anchor);
    if (!target) return false;
    target.closest("details")?.setAttribute("open", "");
    location.hash = anchor;
    target.scrollIntoView({ block: "center" });
    tip.hidden = true;
    return true;
  }

  results.addEventListener("click", (event) => {
    const anchor = event.target.closest("a[href^='#']")?.getAttribute("href").slice(1);
    if (!anchor) return;
    event.preventDefault();
    if (!reveal(anchor)) openMemberOf(anchor, () => reveal(anchor) || results.focus());
  });
  for (const type of ["mouseover", "focusin"]) results.addEventListener(type, explain);
  for (const type of ["mouseleave", "focusout"]) results.addEventListener(type, () => (tip.hidden = true));

  // The sheets keep the measures of the PDF, and are scaled to the pane.
  new ResizeObserver(() => results.style.setProperty("--zoom", Math.min(results.clientWidth / SHEET_WIDTH, 1.4))).observe(results);
}
