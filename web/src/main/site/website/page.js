// A page that was opened from a disk may not read the files beside it, so it says what to do instead.
if (location.protocol === "file:") {
  document.querySelector("anx-player").remove();
  document.querySelector(".from-disk").hidden = false;
}

// The page's own few words, in the languages that the player speaks. The translations are a language model's.
const WORDS = {
  de: {
    Contents: "Inhalt",
    Transcript: "Transkript",
    "Download the recording with its clips": "Die Aufnahme mit ihren Clips herunterladen",
  },
  es: {
    Contents: "Índice",
    Transcript: "Transcripción",
    "Download the recording with its clips": "Descargar la grabación con sus clips",
  },
  fr: {
    Contents: "Sommaire",
    Transcript: "Transcription",
    "Download the recording with its clips": "Télécharger l’enregistrement avec ses clips",
  },
};

const language = document.documentElement.lang.toLowerCase().split("-")[0];
const words = new Map(Object.entries(WORDS[language] ?? {}));
for (const element of document.querySelectorAll(".clips h2, .download a")) {
  if (words.has(element.textContent)) {
    element.textContent = words.get(element.textContent);
    element.lang = language;
  }
}
