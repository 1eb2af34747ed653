// Shows where the selected value is printed. Without this file, the link beside each value does.
(() => {
  const pane = document.getElementById("original");
  const enlarge = document.getElementById("enlarge");
  let selected = null;
  let following = false;

  function select(holder) {
    selected?.classList.remove("selected");
    selected = holder && document.getElementById(holder.dataset.spot);
    selected?.classList.add("selected");
    following = true;
    follow();
  }

  function follow() {
    if (!selected || !following) return;
    const place = selected.getBoundingClientRect();
    const view = pane.getBoundingClientRect();
    const bottom = Math.min(view.bottom, window.innerHeight);
    if (place.top < view.top + 20 || place.bottom > bottom - 20) {
      pane.scrollTop += (place.top + place.bottom - view.top - bottom) / 2;
    }
    if (place.left < view.left || place.right > view.right) pane.scrollLeft += place.left - view.left - 10;
  }

  const form = document.getElementById("editor");
  form.addEventListener("focusin", ({target}) => select(target.closest("[data-spot]")));
  form.addEventListener("click", event => {
    const holder = event.target.closest("[data-spot]");
    if (!holder) return;
    if (event.target.matches("a[href^='#']")) event.preventDefault();
    select(holder);
  });

  // A page of an unusual shape moves those below it when it loads. Once the reader scrolls, the place is theirs.
  pane.addEventListener("load", follow, true);
  for (const type of ["wheel", "pointerdown", "keydown"]) {
    pane.addEventListener(type, () => following = false, {passive: true});
  }

  if (enlarge) {
    enlarge.parentElement.hidden = false;
    let share = 0;
    enlarge.addEventListener("change", () => {
      pane.scrollTop = share * pane.scrollHeight;
      follow();
    });
    pane.addEventListener("scroll", () => share = pane.scrollTop / pane.scrollHeight);
  }
})();
