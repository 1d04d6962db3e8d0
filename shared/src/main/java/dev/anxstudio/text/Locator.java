package dev.anxstudio.text;

import dev.anxstudio.io.Location;

/** Gives the line and column of indexes in a text. It is quick as long as the indexes do not go far back. */
public final class Locator {
    private final String text;
    private int line = 1;
    private int lineStart;
    private int scanned;

    public Locator(String text) {
        this.text = text;
    }

    public Location at(int index) {
        int target = Math.min(index, text.length());
        for (; scanned < target; scanned++) {
            if (text.charAt(scanned) == '\n') {
                line++;
                lineStart = scanned + 1;
            }
        }
        while (target < lineStart) {
            line--;
            scanned = lineStart - 1;
            lineStart = text.lastIndexOf('\n', scanned - 1) + 1;
        }
        return Location.at(line, target - lineStart + 1);
    }
}
