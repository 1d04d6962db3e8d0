// TeaVM's output only defines main(), and the page's content security policy allows no inline script to call it.
import "./studio.js";

globalThis.main([]);
