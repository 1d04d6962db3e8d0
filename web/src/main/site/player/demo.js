// The demo page's use of the element's script interface.
document.getElementById("first").addEventListener("clipchange", (event) => {
  const titles = event.detail.activeClips.map((clip) => clip.title).filter(Boolean);
  document.getElementById("active").value = titles.join(", ") || "none";
});

document.getElementById("file").addEventListener("change", (event) => {
  const player = document.getElementById("own");
  const [file] = event.target.files;
  URL.revokeObjectURL(player.src);
  player.hidden = !file;
  player.src = file ? URL.createObjectURL(file) : "";
});
