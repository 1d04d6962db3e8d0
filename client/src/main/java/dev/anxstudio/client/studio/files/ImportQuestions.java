package dev.anxstudio.client.studio.files;

import dev.anxstudio.annotations.interchange.SpeakerTracks;
import dev.anxstudio.annotations.subtitles.RollingCaptions;
import dev.anxstudio.client.studio.model.ImportMerger;
import dev.anxstudio.client.studio.model.PlayOrder;
import dev.anxstudio.client.studio.model.TimeDisplay;
import dev.anxstudio.client.studio.ui.Dialog;
import dev.anxstudio.client.studio.ui.TemplateView;
import dev.anxstudio.client.worker.studio.MediaInfo;
import dev.anxstudio.text.Strings;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** What opening and importing ask when the files do not settle it. Closing a question cancels the import. */
final class ImportQuestions {
    private ImportQuestions() {}

    /** Goes on with which media play together; asks if one of them would else follow another. */
    static void aboutMedia(List<MediaInfo> placed, List<MediaInfo> added, Consumer<PlayOrder> next) {
        List<MediaInfo> pair = ImportMerger.twoVideos(placed, added);
        if (pair.isEmpty()) {
            aboutSound(placed, added, PlayOrder.TOGETHER, next);
            return;
        }
        ask(
                "One recording, or two?",
                describe(pair.get(0)) + " and " + describe(pair.get(1))
                        + " may be parts of a recording, or cameras at one event.",
                List.of("Play one after the other", "Play them together, from the start"),
                inTurn -> {
                    if (inTurn) {
                        aboutSound(placed, added, PlayOrder.SOUND_ALONG, next);
                    } else {
                        next.accept(PlayOrder.TOGETHER);
                    }
                });
    }

    private static void aboutSound(
            List<MediaInfo> placed, List<MediaInfo> added, PlayOrder ifTogether, Consumer<PlayOrder> next) {
        List<MediaInfo> pair = ImportMerger.soundAndVideo(placed, added);
        if (pair.isEmpty()) {
            next.accept(PlayOrder.IN_TURN);
            return;
        }
        ask(
                "One recording, or two?",
                describe(pair.get(0)) + " and " + describe(pair.get(1)) + " both have sound.",
                List.of("Play them together, from the start", "Play one after the other"),
                together -> next.accept(together ? ifTogether : PlayOrder.IN_TURN));
    }

    /** Goes on with the files, in which captions are unrolled and speakers have tracks if the user wants that. */
    static void aboutCaptions(DroppedFiles dropped, Consumer<DroppedFiles> next) {
        if (dropped.annotations().stream().noneMatch(file -> RollingCaptions.areIn(file.document()))) {
            aboutSpeakers(dropped, next);
            return;
        }
        ask(
                "Keep each line once?",
                "These captions roll, as YouTube's automatic ones do: each repeats lines of the one before.",
                List.of("Keep each line once", "Keep the captions as they are"),
                unroll -> aboutSpeakers(unroll ? dropped.unrolled() : dropped, next));
    }

    private static void aboutSpeakers(DroppedFiles dropped, Consumer<DroppedFiles> next) {
        Set<String> speakers = new LinkedHashSet<>();
        dropped.annotations().forEach(file -> speakers.addAll(SpeakerTracks.speakers(file.document())));
        if (speakers.size() < 2) {
            next.accept(dropped);
            return;
        }
        ask(
                "A track for each speaker?",
                "The captions name " + speakers.size() + " speakers: "
                        + Strings.start(String.join(", ", speakers), 200),
                List.of("Make a track for each speaker", "Keep the tracks as they are"),
                split -> next.accept(split ? dropped.withSpeakerTracks() : dropped));
    }

    private static String describe(MediaInfo info) {
        return info.name() + " (" + TimeDisplay.length(info.seconds()) + ")";
    }

    /** {@code next} is told whether the first of the two answers was chosen. */
    private static void ask(String title, String text, List<String> answers, Consumer<Boolean> next) {
        TemplateView view = new TemplateView("import-question");
        view.get("text").setText(text);
        view.get("yes-label").setText(answers.get(0));
        view.get("no-label").setText(answers.get(1));
        new Dialog(title, view.root())
                .withAction("Continue", () -> next.accept(view.get("yes").isChecked()))
                .show();
    }
}
