// Every page works without this file.

document.addEventListener("change", ({target}) => {
  if (target.matches("[data-submits]")) target.form.requestSubmit();
});

document.addEventListener("click", ({target}) => {
  if (target.matches("[data-prints]")) window.print();
});
