package dev.anxstudio.edit;

import dev.anxstudio.document.Clip;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Finds, for the clips of a document read from text, which of a project's clips they are versions of. */
final class ClipMatching {
    /** What two versions of a clip may have in common, the surest sign first. Null is no sign. */
    private static final List<Function<Clip, @Nullable Object>> SIGNS = List.of(
            clip -> clip.withKey("").withParent(""),
            clip -> clip.id().isEmpty() ? null : clip.id(),
            clip -> List.of(clip.track(), clip.start().value()),
            clip -> clip.text().isEmpty() ? null : List.of(clip.track(), clip.text()),
            clip -> clip.text().isEmpty() ? null : List.of(clip.start().value(), clip.text()));

    private ClipMatching() {}

    /** For each of {@code wanted}, the key of the existing clip that it continues, or an empty string. */
    static List<String> keys(List<Clip> existing, List<Clip> wanted) {
        List<String> keys = new ArrayList<>(Collections.nCopies(wanted.size(), ""));
        Set<String> taken = new HashSet<>();
        for (Function<Clip, @Nullable Object> signOf : SIGNS) {
            Map<Object, Deque<String>> candidates = new HashMap<>();
            for (Clip clip : existing) {
                Object sign = taken.contains(clip.key()) ? null : signOf.apply(clip);
                if (sign != null) {
                    candidates
                            .computeIfAbsent(sign, absent -> new ArrayDeque<>())
                            .add(clip.key());
                }
            }
            for (int i = 0; i < wanted.size() && !candidates.isEmpty(); i++) {
                Deque<String> matches = keys.get(i).isEmpty() ? candidates.get(signOf.apply(wanted.get(i))) : null;
                if (matches != null && !matches.isEmpty()) {
                    keys.set(i, matches.remove());
                    taken.add(keys.get(i));
                }
            }
        }
        return keys;
    }
}
