package dev.anxstudio.client.studio.shots;

import dev.anxstudio.client.browser.Promise;
import dev.anxstudio.client.studio.model.Lane;
import dev.anxstudio.client.studio.model.Seconds;
import dev.anxstudio.client.studio.model.ShotBoundaries;
import dev.anxstudio.client.studio.model.TimeRange;
import dev.anxstudio.client.studio.proposal.ClipFinder;
import dev.anxstudio.client.studio.proposal.MediaScan;
import dev.anxstudio.client.studio.proposal.ProposalDialog;
import dev.anxstudio.client.studio.session.KnownCuts;
import dev.anxstudio.client.studio.session.ProjectMedia;
import dev.anxstudio.client.studio.session.ProjectMedium;
import dev.anxstudio.client.studio.session.Workspace;
import dev.anxstudio.client.studio.ui.Commands;
import dev.anxstudio.client.studio.ui.Wording;
import dev.anxstudio.client.worker.jobs.DetectShots;
import dev.anxstudio.client.worker.studio.MediaJobs;
import dev.anxstudio.document.ClipTrack;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Proposes a clip for each shot. Where several pictures run at once, it takes the shots of the first on show. */
public final class ShotFinder implements ClipFinder {
    private static final Words WORDS = new Words(
            "Find shots",
            "Higher finds cuts between shots that look alike, and takes more movement for a cut",
            "No picture was found.",
            "All the shots have clips already.");

    private final ProjectMedia media;
    private final MediaScan scan;
    private final List<WatchedFile> files = new ArrayList<>();
    private double lastSensitivity;

    private ShotFinder(ProjectMedia media, Runnable changed) {
        this.media = media;
        scan = new MediaScan(changed);
        scan.start(pictures(media), this::watch);
    }

    /** Adds the command that opens it. */
    public static void offer(Workspace workspace, Commands commands, ProposalDialog.Opener dialogs) {
        commands.add(
                        "find-shots",
                        WORDS.title(),
                        () -> dialogs.open(WORDS.title(), changed -> new ShotFinder(workspace.media(), changed)))
                .describedBy(() -> "proposes a clip for each shot")
                .when(() -> workspace.isEditable() && workspace.media().hasPicture());
    }

    private static List<ProjectMedium> pictures(ProjectMedia media) {
        List<ProjectMedium> pictures = new ArrayList<>();
        for (ProjectMedium medium : media.all()) {
            TimeRange span = medium.placement().span();
            if (medium.equals(media.seenVideoAt(span.start()))
                    || medium.equals(media.seenVideoAt(span.start() + span.length() / 2))
                    || medium.equals(media.seenVideoAt(span.end() - Seconds.TOLERANCE))) {
                pictures.add(medium);
            }
        }
        return pictures;
    }

    @Override
    public Words words() {
        return WORDS;
    }

    @Override
    public ClipTrack newTrack() {
        return ClipTrack.named("Shots").withKind(ClipTrack.Kind.NOTES);
    }

    /** Shots leave no gaps, so they would crowd a track that is in use for something else. */
    @Override
    public boolean suits(Lane lane) {
        return false;
    }

    @Override
    public MediaScan scan() {
        return scan;
    }

    @Override
    public String activity() {
        return "Looking for cuts. Nothing is uploaded.";
    }

    @Override
    public String caveat() {
        int lost = 0;
        for (WatchedFile file : files) {
            lost += file.found.lostFrames();
        }
        return lost == 0 ? "" : Wording.count(lost, "frame") + " could not be decoded, so cuts may be missing or late.";
    }

    @Override
    public Map<String, List<TimeRange>> find(double sensitivity, String chosenTrack) {
        lastSensitivity = sensitivity;
        List<TimeRange> shots = new ArrayList<>();
        for (WatchedFile file : files) {
            for (TimeRange shot : file.found.boundaries().shots(sensitivity, file.medium.placement(), file.reached)) {
                TimeRange shown = media.shownPart(file.medium, shot);
                if (shown.length() > 0) {
                    shots.add(shown);
                }
            }
        }
        return Map.of(chosenTrack, shots);
    }

    @Override
    public void accepted(double sensitivity) {
        files.forEach(file -> file.cuts.keep(file.found, sensitivity));
    }

    @Override
    public void cancel() {
        scan.cancel();
    }

    private Promise<Boolean> watch(MediaScan.Input input) {
        WatchedFile file = new WatchedFile(input.medium());
        files.add(file);
        KnownCuts.Found known = file.cuts.found();
        if (known != null) {
            file.found = known;
            file.reached = Double.POSITIVE_INFINITY;
            return Promise.done(true);
        }
        return scan.run(MediaJobs.shots(input.file(), report -> {
                    file.add(report);
                    scan.reached(file.reached - input.info().start().toDouble());
                }))
                .map(last -> {
                    file.add(last);
                    file.reached = Double.POSITIVE_INFINITY;
                    file.cuts.keep(file.found, lastSensitivity);
                    return true;
                });
    }

    private static final class WatchedFile {
        final ProjectMedium medium;
        final KnownCuts cuts;
        KnownCuts.Found found = new KnownCuts.Found(ShotBoundaries.NONE, 0);
        double reached = Double.NEGATIVE_INFINITY;

        WatchedFile(ProjectMedium medium) {
            this.medium = medium;
            cuts = Objects.requireNonNull(medium.analysis()).cuts();
        }

        void add(DetectShots.Report report) {
            found = new KnownCuts.Found(
                    found.boundaries().plus(report.getPairs().toJavaArray()), report.getLost());
            reached = report.getReached();
        }
    }
}
