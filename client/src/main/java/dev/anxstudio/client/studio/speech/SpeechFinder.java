package dev.anxstudio.client.studio.speech;

import dev.anxstudio.client.browser.Html;
import dev.anxstudio.client.studio.model.Lane;
import dev.anxstudio.client.studio.model.TimeRange;
import dev.anxstudio.client.studio.proposal.ClipFinder;
import dev.anxstudio.client.studio.proposal.ClipProposal;
import dev.anxstudio.client.studio.proposal.MediaScan;
import dev.anxstudio.client.studio.proposal.ProposalDialog;
import dev.anxstudio.client.studio.session.ProjectMedium;
import dev.anxstudio.client.studio.session.Workspace;
import dev.anxstudio.client.studio.ui.Commands;
import dev.anxstudio.client.studio.ui.TemplateView;
import dev.anxstudio.client.worker.studio.MediaInfo;
import dev.anxstudio.document.ClipTrack;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Proposes a clip for each utterance. */
public final class SpeechFinder implements ClipFinder {
    private static final Words WORDS = new Words(
            "Find speech",
            "Higher finds quieter speech, and more noise",
            "No speech was found. Try a higher sensitivity.",
            "All the speech has clips already.");

    private final Workspace workspace;
    private final Runnable changed;
    private final TemplateView view = new TemplateView("speech-settings");
    private final SpeechAnalysis mixed;
    private @Nullable SpeechAnalysis separate;

    private SpeechFinder(Workspace workspace, Runnable changed) {
        this.workspace = workspace;
        this.changed = changed;
        mixed = new SpeechAnalysis(sounds(workspace), false, changed);
    }

    /** Adds the command that opens it. */
    public static void offer(Workspace workspace, Commands commands, ProposalDialog.Opener dialogs) {
        commands.add(
                        "find-speech",
                        WORDS.title(),
                        () -> dialogs.open(WORDS.title(), changed -> new SpeechFinder(workspace, changed)))
                .keys("Shift+F")
                .describedBy(
                        () -> sounds(workspace).isEmpty() ? "there is no sound" : "proposes a clip for each utterance")
                .when(() -> workspace.isEditable() && !sounds(workspace).isEmpty());
    }

    /** Those that are heard, or if none is, all. */
    private static List<ProjectMedium> sounds(Workspace workspace) {
        List<ProjectMedium> sounds = new ArrayList<>();
        boolean noneHeard = workspace.media().all().stream()
                .noneMatch(medium -> medium.showing().heard());
        for (ProjectMedium medium : workspace.media().all()) {
            MediaInfo info = medium.info();
            if (info != null && (medium.showing().heard() || (info.audio() && noneHeard))) {
                sounds.add(medium);
            }
        }
        return sounds;
    }

    @Override
    public Words words() {
        return WORDS;
    }

    @Override
    public ClipTrack newTrack() {
        return ClipTrack.named("Speech").withKind(ClipTrack.Kind.TRANSCRIPT);
    }

    @Override
    public boolean suits(Lane lane) {
        return lane.kind() == ClipTrack.Kind.NOTES || lane.kind() == ClipTrack.Kind.TRANSCRIPT;
    }

    @Override
    public List<Html> fields() {
        return List.of(view.get("pause-field"), view.get("channels"));
    }

    @Override
    public boolean usesOneTrack() {
        return !view.get("separate").isChecked();
    }

    @Override
    public MediaScan scan() {
        return analysis().scan();
    }

    @Override
    public String activity() {
        return analysis().channels() == 0 ? "Loading the speech model…" : "Listening. Nothing is uploaded.";
    }

    @Override
    public Map<String, List<TimeRange>> find(double sensitivity, String chosenTrack) {
        String pause = view.get("pause").getValue();
        view.get("pause-value").setText(pause + " s");
        view.get("channels")
                .setHidden(mixed.channels() < 2 && sounds(workspace).stream().allMatch(sound -> sound.channels() < 2));
        UtteranceFinder finder = new UtteranceFinder(sensitivity, Double.parseDouble(pause));
        Map<String, List<TimeRange>> found = new LinkedHashMap<>();
        for (int speaker = 0; speaker < (usesOneTrack() ? 1 : analysis().channels()); speaker++) {
            String track = usesOneTrack()
                    ? chosenTrack
                    : ClipProposal.usableName("Speaker " + (speaker + 1), workspace.laneLayout());
            found.put(track, analysis().utterances(speaker, finder));
        }
        return found;
    }

    @Override
    public void cancel() {
        mixed.scan().cancel();
        if (separate != null) {
            separate.scan().cancel();
        }
    }

    /** The channels are listened to one by one only once that is asked for. */
    private SpeechAnalysis analysis() {
        if (usesOneTrack()) {
            return mixed;
        }
        if (separate == null) {
            separate = new SpeechAnalysis(sounds(workspace), true, changed);
        }
        return separate;
    }
}
