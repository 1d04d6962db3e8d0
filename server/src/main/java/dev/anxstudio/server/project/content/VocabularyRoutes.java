package dev.anxstudio.server.project.content;

import static java.util.Objects.requireNonNullElse;

import dev.anxstudio.document.Vocabulary;
import dev.anxstudio.server.http.Access;
import dev.anxstudio.server.http.Call;
import dev.anxstudio.server.http.Description;
import dev.anxstudio.server.http.Fields;
import dev.anxstudio.server.http.HttpError;
import dev.anxstudio.server.http.RouteRegistry;
import dev.anxstudio.server.project.log.EditService;
import dev.anxstudio.text.Strings;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Vocabularies, by name. */
public record VocabularyRoutes(EditService editing) {
    private static final String PATH = DocumentRoutes.PATH + "/vocabularies";

    record VocabularyEntry(
            String value,
            @Nullable String description,

            @Description("The key on the keyboard that enters it") @Nullable
            String key,

            @Description("#rrggbb") @Nullable String colour,

            @Description("Whether it marks a moment rather than a stretch") @Nullable
            Boolean point) {
        static VocabularyEntry of(Vocabulary.Entry entry) {
            return new VocabularyEntry(entry.value(), entry.description(), entry.key(), entry.colour(), entry.point());
        }

        Vocabulary.Entry applyTo(Vocabulary.Entry old) {
            return old.withDescription(requireNonNullElse(description, old.description()))
                    .withKey(requireNonNullElse(key, old.key()))
                    .withColour(colour == null ? old.colour() : TrackPatch.checkedColour(colour))
                    .withPoint(requireNonNullElse(point, old.point()));
        }
    }

    record VocabularyRequest(
            @Description("A new name") @Nullable String name,
            @Nullable String description,

            @Description("All of them, in order. A value that is there already keeps what is not given") @Nullable
            List<VocabularyEntry> entries) {}

    record VocabularyReply(String name, String description, List<VocabularyEntry> entries) {
        static VocabularyReply of(Vocabulary list) {
            return new VocabularyReply(
                    list.name(),
                    list.description(),
                    list.entries().stream().map(VocabularyEntry::of).toList());
        }
    }

    record VocabularyList(List<VocabularyReply> vocabularies) {}

    public void addTo(RouteRegistry routes) {
        routes.get(PATH, Access.VIEWER, "The vocabularies with their entries")
                .answers(200, VocabularyList.class)
                .to(call -> new VocabularyList(editing.project(call).document().vocabularies().stream()
                        .map(VocabularyReply::of)
                        .toList()));
        routes.put(PATH + "/{vocabulary}", Access.EDITOR, "Add a vocabulary, or change or rename one")
                .takes(VocabularyRequest.class)
                .answers(200, EditReply.class)
                .to(this::put);
        routes.delete(PATH + "/{vocabulary}", Access.EDITOR, "Delete a vocabulary; clips keep their texts")
                .answersNothing()
                .to(call -> editing.apply(
                        call, "Delete vocabulary", edit -> edit.tracks().removeVocabulary(call.path("vocabulary"))));
    }

    private EditReply put(Call call) {
        VocabularyRequest request = call.body(VocabularyRequest.class);
        String name = Fields.line("vocabulary", call.path("vocabulary"));
        Vocabulary old =
                requireNonNullElse(editing.project(call).document().vocabulary(name), Vocabulary.of(name, List.of()));
        Vocabulary changed = old.withDescription(requireNonNullElse(request.description(), old.description()))
                .withEntries(request.entries() == null ? old.entries() : entries(request.entries(), old));
        return EditReply.of(editing.apply(call, "Change vocabulary", edit -> {
            edit.tracks().putVocabulary(changed);
            if (request.name() != null) {
                edit.tracks().renameVocabulary(name, Fields.line("name", request.name()));
            }
        }));
    }

    private static List<Vocabulary.Entry> entries(List<VocabularyEntry> wanted, Vocabulary old) {
        Map<String, Vocabulary.Entry> known = new HashMap<>();
        old.entries().forEach(entry -> known.putIfAbsent(entry.value(), entry));
        Map<String, Vocabulary.Entry> entries = new LinkedHashMap<>();
        for (VocabularyEntry entry : wanted) {
            Vocabulary.Entry before = known.getOrDefault(entry.value(), Vocabulary.Entry.of(entry.value()));
            if (entries.put(entry.value(), entry.applyTo(before)) != null) {
                throw HttpError.badRequest("\"entries\" has the value " + Strings.quote(entry.value()) + " twice");
            }
        }
        return List.copyOf(entries.values());
    }
}
