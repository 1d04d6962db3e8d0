// The entry for bundlers. A bundler moves and renames the files that the player loads later, and files.mjs tells where to.
import "./files.mjs";
import "./anx-player.js";
