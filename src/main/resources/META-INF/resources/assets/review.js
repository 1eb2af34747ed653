// Shows where the selected value is printed, and moves through the pages. Without this file, the link beside each value
// shows its place.
(() => {
  const pane = document.getElementById("original");
  const pages = [...pane.querySelectorAll("figure")];
  let selected = null;
  let following = false;

  function shownPage() {
    const top = pane.getBoundingClientRect().top;
    const shows = page =>
      page.getBoundingClientRect().bottom > top + Math.min(pane.clientHeight, page.clientHeight) / 2;
    return pages.find(shows) ?? pages.at(-1);
  }

  function select(place) {
    // Going from one drawn fact to the next keeps the part of the drawing that is in view.
    if (place && place === selected && place === shownPage()) return;
    selected?.classList.remove("selected");
    selected = place;
    selected?.classList.add("selected");
    following = true;
    follow();
  }

  function follow() {
    if (!selected || !following) return;
    const place = selected.getBoundingClientRect();
    const view = pane.getBoundingClientRect();
    const bottom = Math.min(view.bottom, window.innerHeight);
    if (selected.matches("figure")) {
      pane.scrollTop += place.top - view.top;
      return;
    }
    if (place.top < view.top + 20 || place.bottom > bottom - 20) {
      pane.scrollTop += (place.top + place.bottom - view.top - bottom) / 2;
    }
    if (place.left < view.left || place.right > view.right) pane.scrollLeft += place.left - view.left - 10;
  }

  const form = document.getElementById("editor");
  const placeOf = holder => holder && document.getElementById(holder.dataset.spot);
  form.addEventListener("focusin", ({target}) => select(placeOf(target.closest("[data-spot]"))));
  // A field may have got the focus before this file arrived.
  select(placeOf(document.activeElement?.closest("[data-spot]")));
  form.addEventListener("click", event => {
    const holder = event.target.closest("[data-spot]");
    if (!holder) return;
    if (event.target.matches("a[href^='#']")) event.preventDefault();
    select(placeOf(holder));
  });

  // A page of an unusual shape moves those below it when it loads. Once the reader scrolls, the place is theirs.
  pane.addEventListener("load", follow, true);
  for (const type of ["wheel", "pointerdown", "keydown"]) {
    pane.addEventListener(type, () => following = false, {passive: true});
  }

  if (!pages.length) return;
  document.getElementById("page-tools").hidden = false;
  const number = document.getElementById("page-number");
  let share = 0;

  function goTo(page) {
    select(page);
    following = true;
    follow();
    count(page);
  }

  function count(page) {
    number.value = pages.indexOf(page) + 1;
    document.getElementById("original-file").hash = "page=" + number.value;
  }

  pane.addEventListener("scroll", () => {
    share = pane.scrollTop / pane.scrollHeight;
    // The last pages cannot reach the top, so one that was asked for counts as shown.
    count(following && selected ? selected.closest("figure") : shownPage());
  });

  number.addEventListener("change", () => goTo(pages[number.valueAsNumber - 1] ?? shownPage()));

  document.getElementById("turn").addEventListener("click", () => {
    const page = pages[number.valueAsNumber - 1];
    const paper = page.querySelector(".paper");
    const turn = ((parseInt(page.style.getPropertyValue("--turn")) || 0) + 90) % 360;
    page.style.setProperty("--shape", paper.offsetWidth / paper.offsetHeight);
    page.style.setProperty("--turn", turn + "deg");
    page.classList.toggle("sideways", turn % 180 !== 0);
    goTo(page);
  });

  document.getElementById("enlarge").addEventListener("change", () => {
    pane.scrollTop = share * pane.scrollHeight;
    follow();
  });
})();
