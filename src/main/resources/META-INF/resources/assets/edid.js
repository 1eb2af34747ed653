// Lights a field's or a finding's bytes, and a byte's field. Without this file, the links between them still work.

function light({target}) {
  const edid = target.closest?.(".edid");
  if (!edid) return;
  const byteLink = target.closest(".hexdump a[href]");
  const item = byteLink ? document.getElementById(byteLink.hash.slice(1)) : target.closest("[data-from]");
  document.querySelectorAll(".lit").forEach(element => element.classList.remove("lit"));
  if (!item) return;
  item.classList.add("lit");
  const from = Number(item.dataset.from);
  for (let offset = from; offset < from + Number(item.dataset.length); offset++) {
    document.getElementById(`${edid.id}-b${offset}`)?.classList.add("lit");
  }
}

document.addEventListener("mouseover", light);
document.addEventListener("focusin", light);

// The kernel parameter of a copy follows the output that is typed for it.
document.addEventListener("input", ({target}) => {
  const parameter = document.getElementById("kernel-parameter");
  if (parameter && target.name === "connector") {
    const output = target.value.trim().replace(/^card\d+-/, "") || target.defaultValue;
    parameter.textContent = parameter.textContent.replace(/=.*:/, () => `=${output}:`);
  }
});
