package dev.anxstudio.edit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anxstudio.edit.sync.Replica;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Three people type at one spot while their keystrokes, and the commits, are delayed at random. */
class TypingSimulationTest {
    /** Few letters, which all share, so that a comparison of texts could not tell whose is whose. */
    private static final List<String> KEYS = List.of("t", "h", "e", " ", "t", "😀", "😁", "the then", "\n");

    private static final int SEEDS = 20;

    @ParameterizedTest
    @ValueSource(strings = {"description", "caption", "title", "document"})
    void everyPhraseStaysWholeAndUndoTakesBackOnlyItsOwn(String field) {
        for (int seed = 0; seed < SEEDS; seed++) {
            simulate(field, seed);
        }
    }

    private static void simulate(String field, int seed) {
        Random random = new Random(seed);
        String lead = seed % 2 == 0 ? "" : "the t";
        String tail = seed % 4 == 3 ? "the end" : "";
        Session session = Typist.session(field, lead + tail);
        List<Typist> typists = new ArrayList<>();
        List<String> phrases = new ArrayList<>(List.of("", "", ""));
        for (String name : List.of("ann", "bob", "cy")) {
            typists.add(new Typist(session.open(name), field, lead.length()));
        }
        for (int step = 0; step < 150; step++) {
            int who = random.nextInt(typists.size());
            Typist typist = typists.get(who);
            switch (random.nextInt(4)) {
                case 0 -> session.send(typist.replica, random.nextInt(4));
                case 1 -> typist.meanwhile(() -> session.receive(typist.replica, random.nextInt(8)));
                default -> phrases.set(who, press(typist, phrases.get(who), random));
            }
            if (random.nextInt(30) == 0) {
                typist.meanwhile(() -> Session.reload(typist.replica));
                session.restart();
            }
        }
        Replica[] replicas = typists.stream().map(typist -> typist.replica).toArray(Replica[]::new);
        session.sync(replicas);
        assertThat(typists.get(0).text()).as("seed %d", seed).isIn(orders(lead, phrases, tail));
        for (Replica replica : replicas) {
            assertThat(replica.project()).hasToString(session.project().toString());
        }
        assertThat(session.replayed()).hasToString(session.project().toString());

        while (replicas[0].canUndo()) {
            replicas[0].undo();
        }
        session.sync(replicas);
        assertThat(typists.get(1).text()).as("undo, seed %d", seed).isIn(orders(lead, phrases.subList(1, 3), tail));
        assertThat(session.project().conflicts()).as("seed %d", seed).isEmpty();
    }

    /** Types or pastes, backspaces, or replaces the last characters as a selection or an input method does. */
    private static String press(Typist typist, String phrase, Random random) {
        int back =
                random.nextInt(4) == 0 ? Math.min(1 + random.nextInt(2), phrase.codePointCount(0, phrase.length())) : 0;
        int kept = phrase.offsetByCodePoints(phrase.length(), -back);
        String key = back > 0 && random.nextBoolean() ? "" : KEYS.get(random.nextInt(KEYS.size()));
        typist.replace(phrase.length() - kept, key);
        if (random.nextInt(5) > 0) {
            typist.replica.joinLastEdits();
        }
        return phrase.substring(0, kept) + key;
    }

    private static List<String> orders(String lead, List<String> phrases, String tail) {
        List<String> texts = new ArrayList<>(phrases.isEmpty() ? List.of(lead + tail) : List.of());
        for (String first : phrases) {
            List<String> rest = new ArrayList<>(phrases);
            rest.remove(first);
            texts.addAll(orders(lead + first, rest, tail));
        }
        return texts;
    }
}
