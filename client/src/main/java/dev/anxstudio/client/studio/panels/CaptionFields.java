package dev.anxstudio.client.studio.panels;

import dev.anxstudio.client.browser.Html;
import dev.anxstudio.client.studio.model.ClipText;
import dev.anxstudio.client.studio.ui.Toasts;
import dev.anxstudio.document.Attributes;
import dev.anxstudio.document.Caption;
import dev.anxstudio.document.Caption.Paragraph;
import dev.anxstudio.document.Clip;
import java.util.List;
import java.util.Objects;

/** The inspector's fields for a clip's caption, its paragraphs and their spans. */
final class CaptionFields {
    private static final Caption NONE = new Caption(Attributes.NONE, List.of());

    private CaptionFields() {}

    static void bind(Form<Clip> clip) {
        Form<Caption> caption = clip.part(
                clip.view(),
                old -> Objects.requireNonNullElse(old.caption(), NONE),
                (old, value) -> old.withCaption(value.paragraphs().isEmpty() ? null : value));
        RepeatedFields.of(
                        caption,
                        "paragraphs",
                        "paragraph-row",
                        Caption::paragraphs,
                        (old, paragraphs) -> new Caption(old.attributes(), paragraphs),
                        CaptionFields::paragraph)
                .adding(new Paragraph(Attributes.NONE, null, null, List.of()));
        caption.attributes(
                "caption",
                Form.ALL_ATTRIBUTES,
                Caption::attributes,
                (old, value) -> new Caption(value, old.paragraphs()));
        caption.onRefresh(reset -> clip.view()
                .get("more-caption")
                .setHidden(caption.value().paragraphs().isEmpty()));
    }

    private static void paragraph(Form<Paragraph> row) {
        row.text("text", Paragraph::text, ClipText::with);
        row.view().get("text").setAttribute("data-text", "caption");
        row.time("start", Paragraph::start, (p, v) -> new Paragraph(p.attributes(), v, p.end(), p.content()));
        row.time("end", Paragraph::end, (p, v) -> new Paragraph(p.attributes(), p.start(), v, p.content()));
        row.attributes(
                "details",
                Form.ALL_ATTRIBUTES,
                Paragraph::attributes,
                (p, v) -> new Paragraph(v, p.start(), p.end(), p.content()));
        RepeatedFields.of(row, "spans", "span-row", ClipText::spans, ClipText::withSpans, CaptionFields::span);
        Html text = row.view().get("text");
        row.view().get("make-span").onClick(() -> {
            if (text.getSelectionStart() == text.getSelectionEnd()) {
                Toasts.tell("Select some words of the caption first.");
            } else {
                row.change(old -> ClipText.withSpan(old, text.getSelectionStart(), text.getSelectionEnd()));
            }
        });
    }

    private static void span(Form<Caption.Span> row) {
        row.text("text", Caption.Span::text, (old, text) -> new Caption.Span(old.attributes(), text));
        row.attributes(
                "details", Form.ALL_ATTRIBUTES, Caption.Span::attributes, (old, v) -> new Caption.Span(v, old.text()));
    }
}
