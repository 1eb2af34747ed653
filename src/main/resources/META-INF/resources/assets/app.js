// Every page works without this file.

// A field with list="panel-names" completes the names of panels.
let completing = new AbortController();
document.addEventListener("input", async ({target}) => {
  if (target.getAttribute("list") !== "panel-names") return;
  completing.abort();
  completing = new AbortController();
  const url = "/completions?q=" + encodeURIComponent(target.value);
  const answer = await fetch(url, {signal: completing.signal}).then(r => r.ok ? r.text() : "").catch(() => null);
  if (answer !== null) document.getElementById("panel-names").innerHTML = answer;
});

document.addEventListener("change", ({target}) => {
  if (target.matches("[data-submits]")) target.form.requestSubmit();
});

document.addEventListener("click", ({target}) => {
  if (target.matches("[data-prints]")) window.print();
});
