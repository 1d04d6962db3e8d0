package dev.anxstudio.client.studio.timeline;

import dev.anxstudio.client.studio.model.TimeRange;
import dev.anxstudio.client.studio.session.LatestAnswer;
import dev.anxstudio.client.studio.session.SoundDetail;
import dev.anxstudio.spectrum.SpectrogramSettings;
import java.util.List;

/** Draws the spectrogram below the waveform, with its scale of frequencies. */
final class SpectrogramLayer {
    private static final int MAX_SECONDS = 20;
    private static final int MAX_COLUMNS = 4000;

    /** More columns than this in one window's length would show nothing new. */
    private static final int COLUMNS_PER_WINDOW = 8;

    private static final int[] SCALE_STEPS = {10, 20, 50, 100, 200, 500, 1000, 2000, 5000, 10_000, 20_000, 50_000};
    private static final double LABEL_PIXELS = 20;

    private final TimelineFrame frame;
    private final SpectrogramSettings settings;
    private final double top;
    private final double height;

    SpectrogramLayer(TimelineFrame frame, SpectrogramSettings settings) {
        this.frame = frame;
        this.settings = settings;
        top = frame.geometry().waveformBottom();
        height = frame.geometry().lanesTop() - top;
    }

    /** {@code repaint} runs when a new picture has come. */
    void paint(List<SoundInView> sounds, Runnable repaint) {
        String note = "";
        if (frame.view().visible().length() > MAX_SECONDS) {
            note = "Zoom in to " + MAX_SECONDS + " s or less for the spectrogram";
        } else if (!sounds.isEmpty()) {
            for (SoundInView sound : sounds) {
                picture(sound, repaint);
                String problem = sound.analysis().detail().spectrogram().problem();
                note = problem.isEmpty() ? note : "No spectrogram: " + problem;
            }
            scale();
        }
        frame.ink(frame.palette().muted, 1);
        frame.write(note, 12, top + height / 2, frame.view().width() - 24);
        frame.ink(frame.palette().line, 1);
        frame.band(top, 1);
    }

    /** Until the new picture has come, the last one is drawn where its time now lies. */
    private void picture(SoundInView sound, Runnable repaint) {
        LatestAnswer<SoundDetail.Analysis, SoundDetail.Analysed> pictures =
                sound.analysis().detail().spectrogram();
        double windows = sound.span().length() / settings.windowSeconds();
        double pixels = sound.span().length() * frame.view().pixelsPerSecond();
        int columns =
                1 + (int) Math.min(MAX_COLUMNS, Math.min(windows * COLUMNS_PER_WINDOW, Math.max(pixels, windows)));
        pictures.ask(new SoundDetail.Analysis(sound.stretch(sound.span()), settings, columns), repaint);
        SoundDetail.Analysed held = pictures.answer();
        if (held != null && held.analysis().settings().equals(settings)) {
            TimeRange span = held.analysis().stretch().span();
            frame.canvas().setGlobalAlpha(1);
            held.image().tint(frame.palette().text);
            held.image()
                    .drawOn(
                            frame.canvas(),
                            frame.view().x(sound.origin() + span.start()),
                            top,
                            span.length() * frame.view().pixelsPerSecond(),
                            height);
        }
    }

    private void scale() {
        double perHertz = height / (settings.highHertz() - settings.lowHertz());
        int step = SCALE_STEPS[0];
        for (int i = 1; i < SCALE_STEPS.length && step * perHertz < LABEL_PIXELS; i++) {
            step = SCALE_STEPS[i];
        }
        for (int hertz = step; hertz < settings.highHertz(); hertz += step) {
            double y = TimelineFrame.whole(top + (settings.highHertz() - hertz) * perHertz);
            if (y > top + 7 && y < top + height - 7) {
                frame.ink(frame.palette().muted, 1);
                frame.canvas().fillRect(0, y, 4, 1);
                frame.tag(step >= 1000 ? hertz / 1000 + " kHz" : hertz + " Hz", 2, y);
            }
        }
    }
}
