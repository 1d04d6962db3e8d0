package dev.anxstudio.cmml;

import dev.anxstudio.text.xml.ElementRule;
import java.util.HashMap;
import java.util.Map;

/** The elements of one version of CMML, with their attributes and children. */
final class CmmlGrammar {
    static final String NAMESPACE = "http://www.annodex.net/cmml";

    /** The name of the meta elements that hold a clip's further descriptions where only one {@code desc} is allowed. */
    static final String FURTHER_DESCRIPTION = "cmml.desc";

    // Each version's table lists only what differs from the one before it.
    private static final String ROWS_1_0 = """
            cmml    | id xmlns | stream head! a*
            stream  | id timebase utc | media*
            media   | id granulerate mimetype location! start end |
            head    | id lang dir defltlang defltdir profile | title! base meta*
            title   | id lang dir | #text
            base    | id href! |
            meta    | id lang dir name content! scheme |
            a       | id lang dir track href hrefdesc image start! end | meta* desc*
            desc    | id lang dir | #text
            """;

    private static final String ROWS_2_0 = """
            cmml    | id lang dir xmlns | stream head! clip*
            stream  | id timebase utc | import*
            import  | id lang dir title granulerate contenttype src! start end | param*
            param   | id name! value! |
            head    | id lang dir profile | title! base meta*
            clip    | id lang dir track start! end | meta* a img desc
            a       | id class lang dir href! | #text
            img     | id lang dir src! alt |
            """;

    private static final String ROWS_2_1 = """
            cmml    | id lang dir xmlns granulerate | stream head! clip*
            stream  | id basetime timebase utc | import*
            head    | id lang dir profile | title! base meta* link*
            link    | id class title lang dir href type rel rev media |
            clip    | id class title lang dir track start! end | meta* a img desc
            a       | id class title lang dir href! | #text
            img     | id class title lang dir src! alt |
            desc    | id class title lang dir | #text
            """;

    private static final String ROWS_3_1 = """
            head    | id lang dir profile | title! base meta* link* style*
            style   | id title lang dir type! media | #text
            clip    | id class title lang dir track start! end | meta* style* a img desc caption
            caption | id class title lang dir style | p*
            p       | id class title lang dir style start end | #text span* br*
            span    | id class title lang dir style | #text
            br      | id class title lang dir style |
            """;

    private static final CmmlGrammar V1_0 = new CmmlGrammar(Map.of(), ROWS_1_0);
    private static final CmmlGrammar V2_0 = new CmmlGrammar(V1_0.rules, ROWS_2_0);
    private static final CmmlGrammar V2_1 = new CmmlGrammar(V2_0.rules, ROWS_2_1);
    private static final CmmlGrammar V3_1 = new CmmlGrammar(V2_1.rules, ROWS_3_1);

    private final Map<String, ElementRule> rules;

    private CmmlGrammar(Map<String, ElementRule> earlier, String rows) {
        rules = new HashMap<>(earlier);
        rules.putAll(ElementRule.table(rows));
    }

    static CmmlGrammar of(CmmlVersion version) {
        return switch (version) {
            case V1_0 -> V1_0;
            case V2_0 -> V2_0;
            case V2_1 -> V2_1;
            case V3_1 -> V3_1;
        };
    }

    ElementRule rule(String element) {
        return rules.getOrDefault(element, ElementRule.NOTHING);
    }

    static boolean isKnown(String element) {
        return V3_1.rules.containsKey(element);
    }

    /** A missing end tag is assumed before any content that the open element does not allow but an ancestor does. */
    static boolean endsBefore(String open, String next) {
        if (!isKnown(open) || open.equals("cmml")) {
            return false;
        }
        Map<String, ElementRule.Count> children = V3_1.rule(open).children();
        if (children.isEmpty() || next.equals("clip")) {
            return !next.equals("param");
        }
        return next.equals(open) ? !open.equals("span") : open.equals("stream") && next.equals("head");
    }
}
