// The page works without this file.
const drop = document.querySelector("#drop form");

// The system that is named for a stored candidate is also the one for a dropped datasheet.
document.addEventListener("change", ({target}) => {
  if (target.form !== drop && ["from", "host"].includes(target.name)) drop.elements[target.name].value = target.value;
});

// A file may be dropped anywhere on the page.
document.addEventListener("dragover", event => {
  if (event.dataTransfer.types.includes("Files")) event.preventDefault();
});
document.addEventListener("drop", event => {
  if (!event.dataTransfer.files.length) return;
  event.preventDefault();
  const first = new DataTransfer();
  first.items.add(event.dataTransfer.files[0]);
  drop.elements.file.files = first.files;
  drop.closest("details").open = true;
  drop.requestSubmit();
});

drop.addEventListener("submit", () => drop.querySelector("button").textContent = "Reading…");
window.addEventListener("pageshow", () => drop.querySelector("button").textContent = "Read and judge it");
