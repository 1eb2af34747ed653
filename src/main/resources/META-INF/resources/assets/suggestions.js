// Suggests names under each field with data-suggests, as a combobox. The attribute lists the kinds that the field
// takes, or none for all. Choosing one opens its page in a field with data-opens, and else fills in its id.
(() => {
  const PAUSE_MS = 120;
  const list = document.getElementById("suggestions");
  const count = document.getElementById("suggestion-count");
  let field = null;
  let asking = new AbortController();
  let pause;

  function close() {
    clearTimeout(pause);
    asking.abort();
    list.hidden = true;
    list.replaceChildren();
    count.textContent = "";
    field?.setAttribute("aria-expanded", "false");
    field?.removeAttribute("aria-activedescendant");
  }

  async function ask() {
    const query = new URLSearchParams({q: field.value});
    field.dataset.suggests.split(" ").filter(Boolean).forEach(kind => query.append("kind", kind));
    asking = new AbortController();
    // A redirect leads to the sign-in page.
    const options = await fetch("/search/suggestions?" + query, {signal: asking.signal, redirect: "manual"})
      .then(answer => answer.ok ? answer.text() : "")
      .catch(() => null);
    if (options === null) return;
    close();
    list.innerHTML = options;
    if (list.children.length) open();
  }

  function open() {
    list.hidden = false;
    const box = field.getBoundingClientRect();
    list.style.top = `${box.bottom + scrollY + 2}px`;
    // The limit is left to CSS, so that it holds from the moment that the window narrows.
    list.style.left = `max(0px, min(${box.left + scrollX}px, 100% - ${list.offsetWidth + 8 - scrollX}px))`;
    field.setAttribute("aria-expanded", "true");
    count.textContent = list.children.length === 1 ? "1 suggestion" : `${list.children.length} suggestions`;
  }

  const active = () => list.querySelector("[aria-selected=true]");

  // Past either end, the typed text is current again.
  function move(down) {
    const from = active();
    const to = down
      ? (from ? from.nextElementSibling : list.firstElementChild)
      : (from ? from.previousElementSibling : list.lastElementChild);
    from?.removeAttribute("aria-selected");
    field.removeAttribute("aria-activedescendant");
    if (!to) return;
    to.setAttribute("aria-selected", "true");
    to.scrollIntoView({block: "nearest"});
    field.setAttribute("aria-activedescendant", to.id);
  }

  function choose(option) {
    if ("opens" in field.dataset) location.assign(option.dataset.page); else field.value = option.dataset.id;
    close();
  }

  function typed({target}) {
    clearTimeout(pause);
    asking.abort();
    field = target;
    // Enter must not take a suggestion that was made for earlier text.
    active()?.removeAttribute("aria-selected");
    field.removeAttribute("aria-activedescendant");
    if (field.value.trim()) pause = setTimeout(ask, PAUSE_MS); else close();
  }

  function pressed(event) {
    if (event.isComposing) return;
    if (event.key === "ArrowDown" || event.key === "ArrowUp") {
      if (list.hidden) typed(event); else move(event.key === "ArrowDown");
    } else if (event.key === "Enter" && active()) {
      choose(active());
    } else if (event.key === "Escape" && !list.hidden) {
      close();
    } else {
      return;
    }
    event.preventDefault();
  }

  for (const input of document.querySelectorAll("[data-suggests]")) {
    input.setAttribute("role", "combobox");
    input.setAttribute("aria-autocomplete", "list");
    input.setAttribute("aria-controls", list.id);
    input.setAttribute("aria-expanded", "false");
    input.addEventListener("input", typed);
    input.addEventListener("keydown", pressed);
    input.addEventListener("blur", close);
  }
  // The focus stays in the field, or the list would close before the click.
  list.addEventListener("mousedown", event => event.preventDefault());
  list.addEventListener("click", ({target}) => {
    const option = target.closest("[role=option]");
    if (option) choose(option);
  });
  addEventListener("resize", () => list.hidden || open());
})();
