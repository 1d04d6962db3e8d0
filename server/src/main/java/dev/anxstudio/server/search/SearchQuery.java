package dev.anxstudio.server.search;

import dev.anxstudio.server.db.Dialect;
import dev.anxstudio.server.http.HttpError;
import dev.anxstudio.server.search.Tokenizer.Word;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** What someone typed: words and "phrases" that must all be there, any of which may end in * to match a prefix. */
record SearchQuery(List<Phrase> phrases) {
    /** Titles are indexed a second time with this before each word. It is no letter, so no word has it. */
    static final String IN_TITLE = "·";

    private static final int MAX_LENGTH = 500;
    private static final int MAX_PHRASES = 12;
    private static final Pattern TERM = Pattern.compile("[\"“”„「]([^\"“”」]*)[\"“”」]?(\\*?)|([^\\s\u3000\"“”„「]+)");

    /** Words that follow each other. */
    record Phrase(List<String> words, boolean prefix) {

        boolean matchesAt(List<Word> text, int position) {
            if (position + words.size() > text.size()) {
                return false;
            }
            for (int i = 0; i < words.size(); i++) {
                String form = text.get(position + i).form();
                boolean open = prefix && i == words.size() - 1;
                if (open ? !form.startsWith(words.get(i)) : !form.equals(words.get(i))) {
                    return false;
                }
            }
            return true;
        }
    }

    static SearchQuery parse(String text) {
        if (text.length() > MAX_LENGTH) {
            throw HttpError.badRequest("a search can be at most " + MAX_LENGTH + " characters long");
        }
        List<Phrase> phrases = new ArrayList<>();
        Matcher terms = TERM.matcher(text);
        while (terms.find() && phrases.size() < MAX_PHRASES) {
            String term = terms.group(3) == null ? terms.group(1) + terms.group(2) : terms.group(3);
            List<String> words = Tokenizer.of(term).stream().map(Word::form).toList();
            if (!words.isEmpty()) {
                // One letter begins too many words to be worth looking up.
                phrases.add(new Phrase(
                        words, term.endsWith("*") && words.get(words.size() - 1).length() > 1));
            }
        }
        return new SearchQuery(phrases);
    }

    boolean hasSeveralWordsInARow() {
        return phrases.stream().anyMatch(phrase -> phrase.words.size() > 1);
    }

    /** A tsquery for the same words in any order. */
    String toUnorderedMatch() {
        return toMatch(Dialect.POSTGRESQL, "").replace(" <-> ", " & ");
    }

    /** Whether each phrase is in one of the texts. */
    boolean matches(List<List<Word>> texts) {
        return phrases.stream()
                .allMatch(phrase -> texts.stream()
                        .anyMatch(text -> IntStream.range(0, text.size()).anyMatch(i -> phrase.matchesAt(text, i))));
    }

    /** The query in the syntax of SQLite's FTS5 or PostgreSQL's tsquery. Words hold nothing that needs escaping. */
    String toMatch(Dialect dialect, String marker) {
        List<String> terms = new ArrayList<>();
        for (Phrase phrase : phrases) {
            if (dialect == Dialect.SQLITE) {
                terms.add("\"" + marker + String.join(" " + marker, phrase.words) + (phrase.prefix ? "\"*" : "\""));
            } else {
                terms.add("('" + marker + String.join("' <-> '" + marker, phrase.words)
                        + (phrase.prefix ? "':*)" : "')"));
            }
        }
        return String.join(dialect == Dialect.SQLITE ? " AND " : " & ", terms);
    }
}
