package dev.anxstudio.client.studio.captions;

import dev.anxstudio.document.Attributes;
import dev.anxstudio.document.Caption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Breaks a paragraph into as few lines as fit, of about even length, at the most natural places. */
final class LineBreaker {
    private static final Caption.Inline PLAIN = new Caption.Text("");

    /** The paragraph as one line. */
    private final StringBuilder flat = new StringBuilder();

    /** For each of its characters, an empty piece of the kind that it lies in. */
    private final List<Caption.Inline> owners = new ArrayList<>();

    /** Where a line began with a dash, which marks another speaker. */
    private final List<Integer> turns = new ArrayList<>();

    private LineBreaker(Caption.Paragraph paragraph) {
        boolean broken = false;
        for (Caption.Inline piece : paragraph.content()) {
            Caption.Inline owner = piece instanceof Caption.Span span ? new Caption.Span(span.attributes(), "") : PLAIN;
            for (char c : piece.text().toCharArray()) {
                if (c == '\n' || (broken && c == ' ')) {
                    broken = true;
                    continue;
                }
                if (broken && flat.length() > 0) {
                    join(c, owner);
                }
                broken = false;
                flat.append(c);
                owners.add(owner);
            }
        }
    }

    /** The paragraph with other breaks, or as it is if no breaks make it fit. */
    static Caption.Paragraph rebroken(Caption.Paragraph paragraph, CaptionLimits limits) {
        LineBreaker breaker = new LineBreaker(paragraph);
        List<BreakPoint> breaks = breaker.breaks(limits);
        return breaks == null
                ? paragraph
                : new Caption.Paragraph(
                        paragraph.attributes(), paragraph.start(), paragraph.end(), breaker.content(breaks));
    }

    private void join(char first, Caption.Inline owner) {
        char last = flat.charAt(flat.length() - 1);
        if (last != ' ' && !(BreakPoint.isUnspaced(last) && BreakPoint.isUnspaced(first))) {
            flat.append(' ');
            owners.add(owners.get(owners.size() - 1).equals(owner) ? owner : PLAIN);
        }
        if (BreakPoint.isDash(first)) {
            turns.add(flat.length());
        }
    }

    private @Nullable List<BreakPoint> breaks(CaptionLimits limits) {
        String text = flat.toString();
        if (TextSize.length(text.trim()) > (limits.lineLength() + 1) * limits.lines()) {
            return null;
        }
        List<BreakPoint> points = BreakPoint.in(text);
        for (BreakPoint point : points) {
            if (BreakPoint.isDash(text.charAt(0))
                    && point.endsSentence()
                    && BreakPoint.isDash(text.charAt(point.next()))) {
                turns.add(point.next());
            }
        }
        points.add(0, new BreakPoint(0, 0, 0));
        points.add(new BreakPoint(text.length(), text.length(), 0));
        for (int lines = 1; lines <= limits.lines(); lines++) {
            List<BreakPoint> best = cheapest(text, points, lines, limits.lineLength());
            if (best != null) {
                return best;
            }
        }
        return null;
    }

    /** The best breaks for exactly so many lines, among points that include both ends of the text. */
    private @Nullable List<BreakPoint> cheapest(String text, List<BreakPoint> points, int lines, int width) {
        double even = (double) TextSize.length(text) / lines;
        double[][] costs = new double[lines + 1][points.size()];
        int[][] previous = new int[lines + 1][points.size()];
        for (double[] row : costs) {
            Arrays.fill(row, Double.POSITIVE_INFINITY);
        }
        costs[0][0] = 0;
        for (int line = 1; line <= lines; line++) {
            for (int from = 0; from < points.size(); from++) {
                for (int to = from + 1; to < points.size() && Double.isFinite(costs[line - 1][from]); to++) {
                    BreakPoint point = points.get(to);
                    int length = TextSize.length(
                            text.substring(points.get(from).next(), point.end()).trim());
                    double cost = costs[line - 1][from] + (length - even) * (length - even) + point.cost();
                    if (length <= width && cost < costs[line][to]) {
                        costs[line][to] = cost;
                        previous[line][to] = from;
                    }
                    if (length > width || turns.contains(point.next())) {
                        break;
                    }
                }
            }
        }
        int at = points.size() - 1;
        if (!Double.isFinite(costs[lines][at])) {
            return null;
        }
        List<BreakPoint> breaks = new ArrayList<>();
        for (int line = lines; line > 1; line--) {
            at = previous[line][at];
            breaks.add(0, points.get(at));
        }
        return breaks;
    }

    private List<Caption.Inline> content(List<BreakPoint> breaks) {
        List<Caption.Inline> content = new ArrayList<>();
        int from = 0;
        for (BreakPoint point : breaks) {
            addLine(content, from, point.end());
            content.add(new Caption.Break(Attributes.NONE));
            from = point.next();
        }
        addLine(content, from, flat.length());
        return content;
    }

    private void addLine(List<Caption.Inline> content, int from, int to) {
        int start = from;
        for (int end = from + 1; end <= to; end++) {
            if (end == to || !owners.get(end).equals(owners.get(start))) {
                String run = flat.substring(start, end);
                content.add(
                        owners.get(start) instanceof Caption.Span span
                                ? new Caption.Span(withoutUsedId(span.attributes(), content), run)
                                : new Caption.Text(run));
                start = end;
            }
        }
    }

    /** An id may occur once, so the second half of a span goes without. */
    private static Attributes withoutUsedId(Attributes attributes, List<Caption.Inline> content) {
        boolean used = content.stream()
                .anyMatch(piece ->
                        piece instanceof Caption.Span span && span.attributes().equals(attributes));
        return used ? attributes.withId("") : attributes;
    }
}
