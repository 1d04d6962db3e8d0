package dev.anxstudio.edit.text;

import dev.anxstudio.text.json.Json;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Who lately added and removed the characters of one text. Removed ones keep their places, so an offset in any recent
 * version can be found in it. Immutable.
 */
public final class TextHistory {
    /** A session's edits are told apart until it has made this many more. */
    private static final int EDITS_KEPT = 256;

    final List<TextRun> runs;
    private final TextVersion version;

    private TextHistory(List<TextRun> runs, TextVersion version) {
        this.runs = runs;
        this.version = version;
    }

    /** That of a text in which nobody has typed lately. */
    public static TextHistory of(int length) {
        return new TextHistory(List.of(new TextRun(length, EditStamp.OLD, List.of())), TextVersion.NONE);
    }

    public TextVersion version() {
        return version;
    }

    public int length() {
        return offsetOf(runs, runs.size());
    }

    public int lengthIn(TextVersion seen) {
        int length = 0;
        for (TextRun run : runs) {
            length += run.isIn(seen) ? run.length() : 0;
        }
        return length;
    }

    /** Where a caret is in the present text; negative if its version is not known here. */
    public int find(Caret caret, Caret.Side side) {
        if (lengthIn(caret.seen()) != caret.length()) {
            return -1;
        }
        List<TextRun> parted = new ArrayList<>(runs);
        int index = part(parted, caret.seen(), caret.offset());
        String session = side == Caret.Side.TYPING ? caret.session() : null;
        return offsetOf(parted, side == Caret.Side.BEFORE ? index : place(parted, index, caret.seen(), session));
    }

    /**
     * With a keystroke made. Where others have typed at the same spot, a character goes straight after one of its own
     * session, and else after theirs. So each phrase stays whole.
     */
    public TextHistory after(Keystroke key) {
        List<TextRun> next = new ArrayList<>(runs);
        int from = part(next, key.seen(), key.splice().at());
        int to = part(next, key.seen(), key.splice().at() + key.splice().removed());
        int place = place(next, from, key.seen(), key.edit().session());
        for (int i = from; i < to; i++) {
            if (next.get(i).isIn(key.seen())) {
                next.set(i, next.get(i).removedBy(key.edit()));
            }
        }
        if (key.splice().added() > 0) {
            next.add(place, new TextRun(key.splice().added(), key.edit(), List.of()));
        }
        return new TextHistory(next, version.with(key.edit()));
    }

    /** The offset at which a session's latest edit ended. */
    public int endOf(String session) {
        EditStamp edit = new EditStamp(session, version.latest().getOrDefault(session, 0));
        int index = runs.size();
        while (index > 0
                && !runs.get(index - 1).added().equals(edit)
                && !runs.get(index - 1).removed().contains(edit)) {
            index--;
        }
        return offsetOf(runs, index);
    }

    /** Without the edits that are too old to keep. */
    public TextHistory trimmed() {
        List<TextRun> kept = new ArrayList<>();
        for (TextRun run : runs) {
            boolean gone = run.length() == 0;
            for (EditStamp edit : run.removed()) {
                gone |= isOld(edit);
            }
            if (gone) {
                continue;
            }
            TextRun next = isOld(run.added()) ? new TextRun(run.length(), EditStamp.OLD, run.removed()) : run;
            TextRun last = kept.isEmpty() ? null : kept.get(kept.size() - 1);
            if (last != null
                    && last.added().equals(next.added())
                    && last.removed().equals(next.removed())) {
                kept.set(kept.size() - 1, last.withLength(last.length() + next.length()));
            } else {
                kept.add(next);
            }
        }
        return new TextHistory(kept, version);
    }

    /** Whether {@code earlier} is the text of that version, as far as the present text can tell. */
    boolean had(TextVersion seen, String earlier, String present) {
        int then = 0;
        int now = 0;
        for (TextRun run : runs) {
            if (run.isIn(seen)) {
                if (!earlier.regionMatches(then, present, now, run.present())) {
                    return false;
                }
                then += run.length();
            }
            now += run.present();
        }
        return then == earlier.length() && now == present.length();
    }

    public Json toTree() {
        Json list = Json.array();
        runs.forEach(run -> list.add(run.toTree()));
        return Json.object().put("seen", version.toTree()).put("runs", list);
    }

    public static TextHistory fromTree(Json json) {
        List<TextRun> runs = new ArrayList<>();
        json.get("runs").items().forEach(run -> runs.add(TextRun.fromTree(run)));
        return new TextHistory(runs, TextVersion.fromTree(json.get("seen")));
    }

    /** The index just after so many characters of a version. It parts a run in two if need be. */
    static int part(List<TextRun> runs, TextVersion seen, int offset) {
        int index = 0;
        int rest = offset;
        while (rest > 0 && index < runs.size()) {
            TextRun run = runs.get(index++);
            if (run.isIn(seen)) {
                if (run.length() > rest) {
                    runs.set(index - 1, run.withLength(rest));
                    runs.add(index, run.withLength(run.length() - rest));
                }
                rest -= run.length();
            }
        }
        return index;
    }

    /** The offset in the present text of the run with this index. */
    static int offsetOf(List<TextRun> runs, int index) {
        int offset = 0;
        for (int i = 0; i < index; i++) {
            offset += runs.get(i).present();
        }
        return offset;
    }

    /** Where a session types among the runs that it cannot see at an index: with its own, and else after them all. */
    private static int place(List<TextRun> runs, int index, TextVersion seen, @Nullable String session) {
        if (index > 0 && runs.get(index - 1).added().session().equals(session)) {
            return index;
        }
        int next = index;
        while (next < runs.size()
                && !runs.get(next).isIn(seen)
                && !runs.get(next).isRemovedBy(session)) {
            next++;
        }
        return next;
    }

    private boolean isOld(EditStamp edit) {
        Integer latest = version.latest().get(edit.session());
        return latest == null || latest - edit.number() >= EDITS_KEPT;
    }
}
