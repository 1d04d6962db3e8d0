package dev.anxstudio.client.widget;

import dev.anxstudio.client.browser.HostPage;
import dev.anxstudio.client.browser.Html;
import dev.anxstudio.client.browser.LanguageNames;
import dev.anxstudio.client.browser.UserAgent;
import dev.anxstudio.client.widget.extras.ViewerChoices;
import java.util.List;

/** Picks captions and sound: in the language that the viewer last chose, else the page's, else one of the browser's. */
final class LanguagePreference {

    private LanguagePreference() {}

    /**
     * The place of the best of some languages, the first of equals; 0 if none is wanted.
     *
     * @param choice the name under which the viewer's choice is kept
     * @param firstIsDefault whether the page asks for the first, so that only the viewer's own choice counts
     */
    static int best(List<String> offered, Html host, String choice, boolean firstIsDefault) {
        String others = firstIsDefault ? "" : HostPage.languageOf(host) + "," + UserAgent.languages() + ",";
        String wanted = ViewerChoices.get(choice) + "," + others;
        for (int from = 0; from < wanted.length(); from = wanted.indexOf(',', from) + 1) {
            String tag = wanted.substring(from, wanted.indexOf(',', from));
            String language = LanguageNames.primary(tag);
            int found = -1;
            for (int i = offered.size() - 1; i >= 0 && !language.isEmpty(); i--) {
                boolean exactFound = found >= 0 && offered.get(found).equals(tag);
                String offer = offered.get(i);
                if (offer.equals(tag)
                        || (!exactFound && LanguageNames.primary(offer).equals(language))) {
                    found = i;
                }
            }
            if (found >= 0) {
                return found;
            }
        }
        return 0;
    }
}
