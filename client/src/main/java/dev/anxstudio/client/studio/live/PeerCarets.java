package dev.anxstudio.client.studio.live;

import dev.anxstudio.client.browser.Html;
import dev.anxstudio.client.studio.editor.EditorScreen;
import dev.anxstudio.client.studio.session.Workspace;
import dev.anxstudio.client.studio.ui.KeyedRows;
import dev.anxstudio.client.studio.ui.Labels;
import dev.anxstudio.client.studio.ui.TemplateView;
import dev.anxstudio.edit.sync.Peer;
import dev.anxstudio.edit.text.Caret;
import dev.anxstudio.text.Strings;
import java.util.ArrayList;
import java.util.List;
import org.teavm.jso.browser.Window;

/**
 * Shows the others' carets in text fields. A field cannot hold elements, so each caret stands in an invisible copy of
 * the text, which is laid over the field and wraps as it does.
 */
public final class PeerCarets {
    /** Fields move for many reasons, such as a splitter or a tab, so the copies are put in place this often. */
    private static final int TICK_MS = 200;

    private static final List<String> COPIED_STYLES = Strings.words("font-family font-size font-weight font-style"
            + " line-height letter-spacing text-align direction padding-top padding-right padding-bottom padding-left"
            + " border-top-width border-left-width");

    private final EditorScreen screen;
    private final PresenceTracker presence;
    private final KeyedRows<Shown> mirrors;

    private record Shown(Peer peer, Html input, int offset) {}

    private PeerCarets(EditorScreen screen, PresenceTracker presence) {
        this.screen = screen;
        this.presence = presence;
        Html layer = new TemplateView("peer-carets").root();
        screen.root().append(layer);
        mirrors = new KeyedRows<>(layer, shown -> shown.peer().connection(), Mirror::new);
    }

    public static void attach(EditorScreen screen, PresenceTracker presence) {
        PeerCarets carets = new PeerCarets(screen, presence);
        int ticker = Window.setInterval(carets::show, TICK_MS);
        screen.closing().listen(() -> Window.clearInterval(ticker));
        screen.workspace().changed().listen(carets::show);
        screen.root().addEventListener("scroll", event -> carets.show(), true);
    }

    private void show() {
        List<Shown> shown = new ArrayList<>();
        for (Peer peer : presence.peers()) {
            Caret caret = peer.place().caret();
            if (caret != null) {
                add(peer, caret, shown);
            }
        }
        mirrors.show(shown);
    }

    private void add(Peer peer, Caret caret, List<Shown> shown) {
        Workspace workspace = screen.workspace();
        for (Html input : screen.root().all(SharedField.SELECTOR)) {
            Html row = input.closest("[data-key]");
            boolean elsewhere = row != null && !row.attribute("data-key").equals(caret.clip());
            SharedField field = elsewhere ? null : SharedField.of(input, workspace);
            if (field != null && field.shows(caret) && input.getClientWidth() > 0) {
                int found = workspace.project().find(caret, Caret.Side.TYPING);
                int length =
                        workspace.project().text(caret.clip(), caret.field()).length();
                int offset = (found < 0 ? Math.min(caret.offset(), length) : found) - field.start();
                if (offset >= 0 && offset <= input.getValue().length()) {
                    shown.add(new Shown(peer, input, offset));
                    return;
                }
            }
        }
    }

    private static final class Mirror implements KeyedRows.Row<Shown> {
        private final TemplateView view = new TemplateView("peer-caret");

        @Override
        public Html root() {
            return view.root();
        }

        @Override
        public void show(Shown shown) {
            Html input = shown.input();
            Html.DomRect box = input.getBoundingClientRect();
            COPIED_STYLES.forEach(name -> root().getStyle().setProperty(name, input.computedStyle(name)));
            root().getStyle().setProperty("--colour", Labels.colour(shown.peer().author()));
            root().toggleAttribute("data-one-line", input.matches("input, [wrap=off]"));
            root().setPixels("left", box.getLeft() - input.getScrollLeft());
            root().setPixels("top", box.getTop() - input.getScrollTop());
            root().setPixels("width", input.getClientWidth() + input.getClientLeft());
            root().setPixels("min-height", box.getHeight());
            view.get("before").setText(input.getValue().substring(0, shown.offset()));
            view.get("after").setText(input.getValue().substring(shown.offset()));
            Html caret = view.get("caret");
            caret.setAttribute("data-name", shown.peer().author().name());
            Html.DomRect place = caret.getBoundingClientRect();
            // It is scrolled out of sight, or under a dialog, unless the field is what shows at its place.
            caret.toggleAttribute(
                    "data-seen", Html.at(place.getLeft(), place.getTop() + place.getHeight() / 2) == input);
        }
    }
}
