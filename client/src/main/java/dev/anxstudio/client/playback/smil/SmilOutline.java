package dev.anxstudio.client.playback.smil;

import dev.anxstudio.client.overlay.DisplayModelWriter;
import dev.anxstudio.document.Attributes;
import dev.anxstudio.document.Caption;
import dev.anxstudio.document.Clip;
import dev.anxstudio.document.Document;
import dev.anxstudio.document.Head;
import dev.anxstudio.smil.Presentation;
import dev.anxstudio.smil.ScheduledItem;
import dev.anxstudio.time.Interval;
import dev.anxstudio.time.Rational;
import dev.anxstudio.time.Timestamp;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** A presentation as the widget's annotations: what has a title is in the contents, and what has an id can be linked to. */
final class SmilOutline {
    private final Presentation presentation;
    private final List<Clip> clips = new ArrayList<>();
    private final Set<String> named = new HashSet<>();

    private SmilOutline(Presentation presentation) {
        this.presentation = presentation;
    }

    static String displayModel(Presentation presentation) {
        return DisplayModelWriter.write(of(presentation), List.of());
    }

    static Document of(Presentation presentation) {
        SmilOutline outline = new SmilOutline(presentation);
        boolean titledSections = false;
        for (Presentation.Section section : presentation.sections()) {
            outline.add(section.id(), section.title(), section.summary(), section.extent());
            titledSections |= !section.title().isEmpty();
        }
        for (ScheduledItem item : presentation.items()) {
            String title = titledSections ? "" : item.media().title();
            outline.add(item.media().id(), title, item.media().summary(), item.extent());
        }
        presentation.begins().forEach((id, begin) -> outline.add(id, "", "", new Interval(begin, null)));
        return Document.EMPTY.withHead(Head.titled(presentation.title())).withClips(outline.clips);
    }

    /** What repeats is listed once. */
    private void add(String id, String title, String summary, Interval extent) {
        if ((id.isEmpty() && title.isEmpty()) || !named.add(id.isEmpty() ? " " + title : id)) {
            return;
        }
        Rational end = extent.end() == null ? presentation.duration() : extent.end();
        Clip clip = Clip.of(Clip.DEFAULT_TRACK, Timestamp.of(extent.start()), Timestamp.of(end.max(extent.start())))
                .withAttributes(Attributes.NONE.withId(id).withTitle(title));
        // A clip that is nothing but a caption stays out of the contents, and this one has no lines either.
        clips.add(
                title.isEmpty()
                        ? clip.withCaption(new Caption(Attributes.NONE, List.of()))
                        : clip.withDescription(summary));
    }
}
