// Leads from a page for signed-in people to the sign-in. Only the browser knows the fragment, with its time or clip.
const enter = document.querySelector(".enter");
enter.href += encodeURIComponent(location.hash);
if (window === top) {
  location.replace(enter.href);
}
