package dev.anxstudio.server.search;

import dev.anxstudio.server.http.HttpError;
import dev.anxstudio.server.search.Tokenizer.Word;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What someone typed: words and "phrases" that must all be there, any of which may end in * to match a prefix. */
record SearchQuery(List<Phrase> phrases) {
    private static final int MAX_LENGTH = 500;
    private static final Pattern TERM = Pattern.compile("[\"“”„「]([^\"“”」]*)[\"“”」]?(\\*?)|([^\\s\u3000\"“”„「]+)");

    /** Words that follow each other. */
    record Phrase(List<String> words, boolean prefix) {

        boolean isPrefixAt(int word) {
            return prefix && word == words.size() - 1;
        }

        boolean matchesAt(List<Word> text, int position) {
            if (position + words.size() > text.size()) {
                return false;
            }
            for (int i = 0; i < words.size(); i++) {
                String form = text.get(position + i).form();
                if (isPrefixAt(i) ? !form.startsWith(words.get(i)) : !form.equals(words.get(i))) {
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
        while (terms.find()) {
            String term = terms.group(3) == null ? terms.group(1) + terms.group(2) : terms.group(3);
            List<String> words = Tokenizer.of(term).stream().map(Word::form).toList();
            if (!words.isEmpty()) {
                phrases.add(new Phrase(words, term.endsWith("*")));
            }
        }
        return new SearchQuery(phrases.stream().distinct().toList());
    }
}
