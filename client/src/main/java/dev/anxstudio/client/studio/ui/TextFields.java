package dev.anxstudio.client.studio.ui;

import dev.anxstudio.client.browser.Html;
import dev.anxstudio.edit.merge.TextMerge;

/** What all text fields do alike. */
public final class TextFields {
    private TextFields() {}

    /** Shows a text, and keeps the caret with the words it was at. */
    public static void show(Html input, String text) {
        String old = input.getValue();
        if (old.equals(text)) {
            return;
        }
        if (input != Html.focused() || input.matches("select")) {
            input.setValue(text);
            return;
        }
        int start = TextMerge.caret(old, text, input.getSelectionStart());
        int end = TextMerge.caret(old, text, input.getSelectionEnd());
        double scroll = input.getScrollTop();
        input.setValue(text);
        input.setSelectionRange(start, end);
        input.setScrollTop(scroll);
    }

    /** Gives the focus, with the caret after the text. */
    public static void focusEnd(Html input) {
        input.focus();
        input.setSelectionRange(input.getValue().length(), input.getValue().length());
    }
}
