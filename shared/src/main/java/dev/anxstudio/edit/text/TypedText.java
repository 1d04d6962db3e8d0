package dev.anxstudio.edit.text;

import dev.anxstudio.edit.text.TextValue.Letter;
import dev.anxstudio.text.json.Json;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A field's present value with its history, in which keystrokes from earlier versions are made or taken back. */
public record TypedText(Json value, TextHistory history) {
    /**
     * With a keystroke that turned {@code before} into {@code after}. Null if its version is no longer known, or it
     * changed more than letters.
     */
    public @Nullable TypedText with(Keystroke key, Json before, Json after) {
        String earlier = TextValue.text(before);
        if (history.version().has(key.edit())
                || !key.splice().turns(earlier, TextValue.text(after))
                || !history.had(key.seen(), earlier, TextValue.text(value))) {
            return null;
        }
        if (value.equals(before) && key.seen().equals(history.version())) {
            return new TypedText(after, history.after(key));
        }
        Splice splice = key.splice();
        List<Letter> added = TextValue.letters(after).subList(splice.at(), splice.at() + splice.added());
        List<Letter> typed = TextValue.letters(before);
        typed.subList(splice.at(), splice.at() + splice.removed()).clear();
        typed.addAll(splice.at(), added);
        boolean onlyLetters = typed.isEmpty()
                || TextValue.with(before.isNull() ? after : before, typed).equals(after);
        return onlyLetters ? spliced(key, added, after) : null;
    }

    /**
     * Whether someone else has meanwhile replaced characters at the keystroke's place, other than by correcting their
     * own typing, or has changed any that it replaces. Then the two may have rewritten the same words.
     */
    public boolean isRewrittenAt(Keystroke key) {
        TextVersion seen = key.seen();
        List<TextRun> runs = new ArrayList<>(history.runs);
        int at = key.splice().at();
        int from = TextHistory.part(runs, seen, at);
        int to = TextHistory.part(runs, seen, at + key.splice().removed());
        boolean begun = false;
        for (TextRun run : runs.subList(from, to)) {
            begun |= run.isIn(seen);
            if (begun && key.splice().added() > 0 && run.isIn(seen) != (run.present() > 0)) {
                return true;
            }
        }
        while (from > 0 && !isUntouched(runs.get(from - 1), seen)) {
            from--;
        }
        while (to < runs.size() && !isUntouched(runs.get(to), seen)) {
            to++;
        }
        boolean removed = false;
        boolean added = false;
        for (TextRun run : runs.subList(from, to)) {
            added |= run.present() > 0 && !seen.has(run.added());
            for (EditStamp edit : run.removed()) {
                boolean correction = edit.session().equals(run.added().session()) && !run.isRemovedIn(seen);
                removed |= !seen.has(edit) && seen.has(run.added()) && !correction;
            }
        }
        return removed && added;
    }

    /**
     * With a keystroke taken back: what is left of its characters goes, and those that it removed come back. Null if
     * its version is no longer known.
     *
     * @param undoing the session that takes it back
     */
    public @Nullable TypedText without(Keystroke key, Json before, Json after, String undoing) {
        Splice splice = key.splice();
        String typed = TextValue.text(after);
        String present = TextValue.text(value);
        // The author's later edits were undone first, so they cancel out, but what they brought back is new characters.
        TextVersion seen = key.seen().with(latest(key.edit().session())).with(latest(undoing));
        if (!history.had(seen, typed, present)) {
            seen = key.seen().with(key.edit());
        }
        if (!splice.turns(TextValue.text(before), typed) || !history.had(seen, typed, present)) {
            return null;
        }
        List<Letter> removed = TextValue.letters(before).subList(splice.at(), splice.at() + splice.removed());
        EditStamp edit = new EditStamp(undoing, latest(undoing).number() + 1);
        Splice back = new Splice(splice.at(), /* removed= */ splice.added(), /* added= */ splice.removed());
        return spliced(new Keystroke(key.field(), edit, seen, back), removed, before);
    }

    private EditStamp latest(String session) {
        return new EditStamp(session, history.version().latest().getOrDefault(session, 0));
    }

    private @Nullable TypedText spliced(Keystroke key, List<Letter> added, Json model) {
        List<Letter> present = TextValue.letters(value);
        if (!present.isEmpty() && !TextValue.with(value, present).equals(value)) {
            // Its markup has something that letters cannot carry, such as an empty span.
            return null;
        }
        TextHistory next = history.after(key);
        List<Letter> letters = new ArrayList<>();
        int offset = 0;
        for (TextRun run : next.runs) {
            if (run.added().equals(key.edit())) {
                letters.addAll(added);
            } else if (run.removed().isEmpty() || run.removed().get(0).equals(key.edit())) {
                letters.addAll(present.subList(offset, offset + run.present()));
                offset += run.length();
            }
        }
        boolean cleared = letters.isEmpty() && model.isNull();
        return new TypedText(cleared ? model : TextValue.with(value.isNull() ? model : value, letters), next);
    }

    private static boolean isUntouched(TextRun run, TextVersion seen) {
        return run.present() > 0 && seen.has(run.added());
    }
}
