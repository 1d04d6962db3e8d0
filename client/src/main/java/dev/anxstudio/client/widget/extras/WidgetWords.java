package dev.anxstudio.client.widget.extras;

import dev.anxstudio.client.browser.Html;
import dev.anxstudio.client.browser.LanguageNames;
import dev.anxstudio.client.browser.PlainObject;
import dev.anxstudio.client.browser.ScriptLoader;
import dev.anxstudio.client.browser.ShadowRoot;
import org.teavm.jso.core.JSObjects;

/** The words of one widget: it loads those of a language, and puts them into the markup. */
final class WidgetWords {
    /** Each has a file in {@code web/src/main/player/words}. */
    private static final String[] TRANSLATED = {"de", "es", "fr"};

    private static final String[] LABELS = {"aria-label", "title", "placeholder"};

    private final Html frame;
    private final String folder;
    private Phrasebook phrases = new Phrasebook();
    private String lang = "en";
    private int requests;

    WidgetWords(ShadowRoot shadow, String folder) {
        frame = shadow.getElementById("frame");
        this.folder = folder;
    }

    String of(String english) {
        return phrases.translate(english);
    }

    String languageName(String tag) {
        return LanguageNames.of(tag, lang);
    }

    /** A language whose file cannot be had leaves the words in English. */
    void use(String tag, PlainObject own, Runnable changed) {
        int request = ++requests;
        for (String language : TRANSLATED) {
            if (LanguageNames.primary(tag).equals(language)) {
                ScriptLoader.<PlainObject>load(folder + "words/" + language + ".js")
                        .then(
                                loaded -> take(request, language, loaded, own, changed),
                                failure -> take(request, "en", PlainObject.create(), own, changed));
                return;
            }
        }
        take(
                request,
                JSObjects.keys(own).length > 0 && !tag.isEmpty() ? tag : "en",
                PlainObject.create(),
                own,
                changed);
    }

    /** Gives a button a label that outlasts a change of language. */
    void label(Html button, String english) {
        for (String name : new String[] {"aria-label", "title"}) {
            button.setAttribute("data-en-" + name, english);
            button.setAttribute(name, of(english));
        }
    }

    private void take(int request, String language, PlainObject given, PlainObject own, Runnable changed) {
        if (request == requests) {
            lang = language;
            phrases = new Phrasebook();
            add(given);
            add(own);
            translateMarkup();
            changed.run();
        }
    }

    private void add(PlainObject words) {
        for (String english : JSObjects.keys(words)) {
            if (JSObjects.typeOf(words.object(english)).equals("string")) {
                phrases.add(english, words.text(english));
            }
        }
    }

    private void translateMarkup() {
        for (Html element : frame.all("#player, #player [id]")) {
            for (String name : LABELS) {
                if (!element.attribute(name).isEmpty()) {
                    element.setAttribute(name, of(english(element, name, element.attribute(name))));
                }
            }
        }
        for (Html element : frame.all(".words")) {
            element.setText(of(english(element, "text", element.getTextContent())));
        }
        for (Html element : frame.all("#controls, #tools, #error, #notices, #found, .words")) {
            element.setAttribute("lang", lang);
        }
    }

    /** The markup comes in English, which is kept beside its translation. */
    private static String english(Html element, String name, String present) {
        if (element.attribute("data-en-" + name).isEmpty()) {
            element.setAttribute("data-en-" + name, present);
        }
        return element.attribute("data-en-" + name);
    }
}
