// Plays a hit of the search page under its line, one at a time. The server says what to play; see HitRow.
"use strict";

let open = null;

for (const button of document.querySelectorAll(".play")) {
  button.hidden = false;
  button.addEventListener("click", () => toggle(button));
}

async function toggle(button) {
  const wasOpen = open?.button === button;
  open?.button.setAttribute("aria-expanded", "false");
  open?.stage.remove();
  open = null;
  if (wasOpen) {
    return;
  }
  const stage = document.createElement("div");
  stage.className = "excerpt";
  open = { button, stage };
  button.setAttribute("aria-expanded", "true");
  button.parentElement.append(stage);
  try {
    stage.append(playerOf(button.dataset.src ?? (await sourceFrom(button.dataset.excerpt))));
  } catch (failure) {
    stage.setAttribute("role", "alert");
    stage.textContent = `This cannot be played: ${failure.message}.`;
  }
}

async function sourceFrom(address) {
  const response = await fetch(address);
  const reply = await response.json();
  if (!response.ok) {
    throw new Error(reply.detail);
  }
  return reply.src;
}

function playerOf(src) {
  const player = document.createElement("anx-player");
  for (const [name, value] of Object.entries({ autoplay: "", panel: "closed", captions: "off", src })) {
    player.setAttribute(name, value);
  }
  return player;
}
