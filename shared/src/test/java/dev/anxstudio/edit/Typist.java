package dev.anxstudio.edit;

import dev.anxstudio.document.Attributes;
import dev.anxstudio.document.Caption;
import dev.anxstudio.document.Clip;
import dev.anxstudio.document.Document;
import dev.anxstudio.edit.sync.Replica;
import dev.anxstudio.edit.text.Caret;
import java.util.ArrayList;
import java.util.List;

/** Someone with a caret in a field of the only clip, or in the title of the "document". */
final class Typist {
    private static final String KEY = "c";

    final Replica replica;
    private final String clip;
    private final String field;
    private int caret;

    Typist(Replica replica, String field, int caret) {
        this.replica = replica;
        this.clip = field.equals("document") ? "" : KEY;
        this.field = clip.isEmpty() ? "title" : field;
        this.caret = caret;
    }

    static Session session(String field, String text) {
        Clip blank = Clip.of(Clip.DEFAULT_TRACK, Session.at(0), Session.at(1)).withKey(KEY);
        Replica maker = new Session(Document.EMPTY.withClips(List.of(blank))).open("maker");
        new Typist(maker, field, 0).replace(0, text);
        return new Session(maker.project().document());
    }

    String text() {
        return replica.project().text(clip, field);
    }

    Typist at(int offset) {
        caret = offset;
        return this;
    }

    void type(String keys) {
        keys.codePoints().forEach(key -> replace(0, Character.toString(key)));
    }

    /** Replaces so many units before the caret. */
    void replace(int count, String added) {
        String text = text().substring(0, caret - count) + added + text().substring(caret);
        caret += added.length() - count;
        replica.edit("Type", edit -> {
            edit.typed(text, caret);
            if (clip.isEmpty()) {
                edit.setTitle(text);
            } else {
                edit.changeClip(with(edit.clip(KEY), text));
            }
        });
    }

    /** Keeps the caret through others' edits, as the studio does. */
    void meanwhile(Runnable change) {
        Caret place = replica.project().caret(clip, field, replica.session(), caret);
        change.run();
        caret = replica.project().find(place, Caret.Side.TYPING);
    }

    private Clip with(Clip old, String text) {
        if (field.equals("title")) {
            return old.withAttributes(old.attributes().withTitle(text));
        }
        if (field.equals("description")) {
            return text.isEmpty() ? old.withDescriptions(List.of()) : old.withDescription(text);
        }
        List<Caption.Inline> content = new ArrayList<>();
        for (String piece : text.split("(?<=\n)|(?=\n)", -1)) {
            if (!piece.isEmpty()) {
                content.add(piece.equals("\n") ? new Caption.Break(Attributes.NONE) : new Caption.Text(piece));
            }
        }
        Caption.Paragraph paragraph = new Caption.Paragraph(Attributes.NONE, null, null, content);
        return old.withCaption(text.isEmpty() ? null : new Caption(Attributes.NONE, List.of(paragraph)));
    }
}
