package dev.anxstudio.client.studio.model;

import dev.anxstudio.annotations.format.Guess;
import dev.anxstudio.annotations.format.ReadContext;
import dev.anxstudio.annotations.format.ReadSettings;
import dev.anxstudio.annotations.registry.FormatRegistry;
import dev.anxstudio.document.Clip;
import dev.anxstudio.document.Document;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Problem;
import dev.anxstudio.io.Problems;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One attempt at reading an annotation file.
 *
 * @param context tells what was guessed, and how the columns were taken
 * @param failure why it could not be read, in which case the document is empty
 */
public record ImportTrial(
        ReadContext context, Document document, @Nullable InputException failure) {
    public static ImportTrial of(String name, byte[] bytes, ReadSettings settings) {
        ReadContext context = new ReadContext(bytes, name, settings, new Problems());
        try {
            return new ImportTrial(context, FormatRegistry.recogniser().read(context), null);
        } catch (InputException e) {
            return new ImportTrial(context, Document.EMPTY, e);
        }
    }

    /** Whether the user should see the result, or can help to get one. No encoding rescues a file of an unknown kind. */
    public boolean isDoubtful() {
        return context.guesses().stream().anyMatch(guess -> failure == null || guess.topic() != Guess.Topic.ENCODING);
    }

    public @Nullable Guess guess(Guess.Topic topic) {
        for (Guess guess : context.guesses()) {
            if (guess.topic() == topic) {
                return guess;
            }
        }
        return null;
    }

    /** The first clips. If the encoding is in doubt, those with letters beyond ASCII are preferred, as they show it. */
    public List<Clip> sample(int count, boolean forEncoding) {
        List<Clip> telling = document.clips().stream()
                .filter(clip ->
                        forEncoding && (clip.track() + clip.text()).chars().anyMatch(c -> c > '~'))
                .limit(count)
                .toList();
        return telling.isEmpty() ? document.clips().stream().limit(count).toList() : telling;
    }

    /** What was reported besides the guesses, which name options of the command line. */
    public List<String> remarks() {
        List<String> remarks = new ArrayList<>();
        for (Problem problem : context.problems().list()) {
            int line = problem.location().line();
            if (!problem.message().contains(" --") || problem.message().contains("--shift") || problem.violation()) {
                remarks.add((line > 0 ? "Line " + line + ": " : "") + problem.message());
            }
        }
        return remarks;
    }
}
