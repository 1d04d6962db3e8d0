// A page that was opened from a disk may not read the files beside it, so it says what to do instead.
if (location.protocol === "file:") {
  document.querySelector("anx-player").remove();
  document.querySelector(".from-disk").hidden = false;
}
