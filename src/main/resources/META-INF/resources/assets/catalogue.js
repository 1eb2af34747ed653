// Keeps the ticked panels while the user searches and turns pages.
const ticked = new Set(JSON.parse(sessionStorage.getItem("ticked") ?? "[]"));

function showTicks() {
  sessionStorage.setItem("ticked", JSON.stringify([...ticked]));
  const form = document.getElementById("ticked");
  if (!form) return;
  form.querySelectorAll("[name=panels]").forEach(box => box.checked = ticked.has(box.value));
  document.getElementById("ticked-count").textContent = ticked.size ? `(${ticked.size})` : "";
  document.getElementById("untick").hidden = !ticked.size;
}

document.addEventListener("change", ({target}) => {
  if (target.name !== "panels") return;
  if (target.checked) ticked.add(target.value); else ticked.delete(target.value);
  showTicks();
});

document.addEventListener("click", ({target}) => {
  if (target.id !== "untick") return;
  ticked.clear();
  showTicks();
});

document.addEventListener("formdata", ({target, formData}) => {
  if (target.id !== "ticked") return;
  formData.delete("panels");
  ticked.forEach(id => formData.append("panels", id));
});

// Only finished input starts a search: a half-typed filter would be an error.
document.addEventListener("input", ({target}) => {
  if (target.matches(".instant")) htmx.trigger(target.form, "search-changed");
});

// Empty fields and the default order stay out of the address.
document.addEventListener("htmx:configRequest", ({detail: {formData}}) => {
  [...formData].filter(([name, value]) => value === "" || (name === "sort" && value === "id"))
    .forEach(([name]) => formData.delete(name));
});

document.addEventListener("htmx:afterSettle", showTicks);
showTicks();
if (matchMedia("(max-width: 860px)").matches) document.getElementById("narrow").open = false;
