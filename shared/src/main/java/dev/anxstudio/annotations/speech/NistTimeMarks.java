package dev.anxstudio.annotations.speech;

import dev.anxstudio.annotations.format.Evidence;
import dev.anxstudio.annotations.format.FormatNames;
import dev.anxstudio.annotations.format.ReadContext;
import dev.anxstudio.annotations.format.ReadableFormat;
import dev.anxstudio.annotations.interchange.NumberedLine;
import dev.anxstudio.annotations.interchange.TimeParser;
import dev.anxstudio.document.Document;
import dev.anxstudio.text.Strings;
import dev.anxstudio.time.Rational;
import java.util.ArrayList;
import java.util.List;

/** Reads NIST's RTTM, which has speakers' turns, and CTM, which has words. Both give a start and a duration. */
public final class NistTimeMarks implements ReadableFormat {
    private static final String ABSENT = "<NA>";
    private static final int CTM_FIELDS = 5;
    private static final int RTTM_FIELDS = 8;

    @Override
    public FormatNames names() {
        return new FormatNames("rttm", "NIST RTTM and CTM", "rttm", "text/plain", List.of("ctm"));
    }

    @Override
    public boolean recognises(ReadContext file, Evidence evidence) {
        if (evidence != Evidence.SIGNATURE) {
            return false;
        }
        List<String> lines = new ArrayList<>(file.firstLines());
        lines.removeIf(line -> line.startsWith(";;"));
        if (lines.isEmpty()) {
            return false;
        }
        List<String> first = Strings.words(lines.get(0));
        if (isRttm(first) || (file.name().endsWith(".ctm") && first.size() >= CTM_FIELDS)) {
            return true;
        }
        // A table may have the same columns, but it has tabs between them.
        return lines.size() > 1 && lines.stream().allMatch(line -> !line.contains("\t") && isCtm(line, first.get(0)));
    }

    private static boolean isRttm(List<String> fields) {
        return fields.size() >= RTTM_FIELDS
                && fields.contains(ABSENT)
                && List.of("SPEAKER", "SPKR-INFO", "LEXEME", "SEGMENT").contains(fields.get(0));
    }

    private static boolean isCtm(String line, String recording) {
        List<String> fields = Strings.words(line);
        return (fields.size() == CTM_FIELDS || fields.size() == CTM_FIELDS + 1)
                && fields.get(0).equals(recording)
                && fields.get(1).length() == 1
                && fields.get(2).contains(".")
                && TimeParser.parse(fields.get(2)) != null
                && TimeParser.parse(fields.get(3)) != null;
    }

    @Override
    public Document read(ReadContext file) {
        TranscriptBuilder transcript = new TranscriptBuilder(file.problems());
        List<NumberedLine> lines = NumberedLine.allOf(file.text());
        lines.removeIf(line -> line.text().startsWith(";;"));
        boolean rttm = isRttm(Strings.words(lines.get(0).text()));
        String recording = "";
        String firstChannel = "";
        for (NumberedLine line : lines) {
            List<String> fields = Strings.words(line.text());
            if (fields.size() < (rttm ? RTTM_FIELDS : CTM_FIELDS)
                    || (rttm && !fields.get(0).equals("SPEAKER"))) {
                line.leaveOut(rttm ? "is not a speaker's turn" : "is not a timed word", file.problems());
                continue;
            }
            fields = fields.subList(rttm ? 1 : 0, fields.size());
            if (recording.isEmpty()) {
                recording = fields.get(0);
                firstChannel = fields.get(1);
            }
            if (fields.get(0).equals(recording)) {
                String channel = fields.get(1).equals(firstChannel) ? "" : "Channel " + fields.get(1);
                transcript.add(segment(fields, rttm ? fields.get(6) : channel), line.place());
            } else {
                line.leaveOut("is about another recording than " + Strings.quote(recording), file.problems());
            }
        }
        return transcript.document("");
    }

    /** The fields are the recording, the channel, the start, the duration and the text. A turn says who speaks. */
    private static TranscriptBuilder.Segment segment(List<String> fields, String speaker) {
        Rational start = TimeParser.parse(fields.get(2));
        Rational length = TimeParser.parse(fields.get(3));
        String end =
                start == null || length == null ? ABSENT : start.plus(length).toDecimal(9);
        String name = speaker.equals(ABSENT) ? "" : speaker;
        String text = fields.get(4).equals(ABSENT) ? name : fields.get(4);
        return new TranscriptBuilder.Segment(fields.get(2), end, name, text, List.of());
    }
}
