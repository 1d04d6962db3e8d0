package dev.anxstudio.client.playback.smil;

import dev.anxstudio.client.browser.Html;
import dev.anxstudio.client.browser.UserAgent;
import dev.anxstudio.client.playback.SmilBridge;
import dev.anxstudio.smil.Anchor;
import dev.anxstudio.smil.Hyperlink;
import dev.anxstudio.smil.LayoutLength;
import dev.anxstudio.smil.ScheduledItem;
import dev.anxstudio.text.Ascii;
import java.util.ArrayList;
import java.util.List;

/** What is seen of one item: its picture or text, fitted to its region, and the links that lie over it. */
final class ItemView {
    private final ScheduledItem item;
    private final Html frame;
    private final SmilBridge.Host host;
    private final Html object = Html.create("div");
    private final Html content = Html.create("div");
    private final List<Html> anchors = new ArrayList<>();

    ItemView(ScheduledItem item, Html frame, SmilBridge.Host host) {
        this.item = item;
        this.frame = frame;
        this.host = host;
        frame.setHidden(true);
        frame.append(object);
        object.setAttribute("class", "object");
        object.append(content);
        if (item.link() != null) {
            addLink(item.link());
        }
        for (Anchor anchor : item.anchors()) {
            Html area = anchor.link() == null ? Html.create("a") : addLink(anchor.link());
            area.getStyle().setProperty("z-index", "" + Math.max(0, anchor.zIndex()));
            anchors.add(area);
        }
        resize(PixelSize.of(item.region()));
    }

    /** Where a video goes. */
    Html content() {
        return content;
    }

    void showImage(String url, Runnable failed) {
        Html image = Html.create("img");
        image.setAttribute("alt", item.media().alt());
        image.setAttribute("referrerpolicy", "no-referrer");
        image.on("load", event -> resize(new PixelSize(UserAgent.naturalWidth(image), UserAgent.naturalHeight(image))));
        image.on("error", event -> failed.run());
        image.setAttribute("src", url);
        content.append(image);
    }

    /** Shows text in place of anything else. */
    void showText(String text) {
        if (!content.matches(".text")) {
            content.replaceChildren();
            content.setAttribute("class", "text");
            content.setAttribute("dir", "auto");
        }
        content.setText(text);
    }

    /** Takes the media's own size, which is what the coordinates of its anchors refer to. */
    void resize(PixelSize own) {
        PixelSize natural = own.width() > 0 && own.height() > 0 ? own : PixelSize.of(item.region());
        PixelSize shown = natural.fittedTo(item.region());
        object.setPixels("width", shown.width());
        object.setPixels("height", shown.height());
        for (int i = 0; i < anchors.size(); i++) {
            List<LayoutLength> area = item.anchors().get(i).area();
            if (!area.isEmpty()) {
                double across = shown.width() / natural.width();
                double down = shown.height() / natural.height();
                Html link = anchors.get(i);
                link.setPixels("left", area.get(0).of(natural.width()) * across);
                link.setPixels("top", area.get(1).of(natural.height()) * down);
                link.setPixels("right", shown.width() - area.get(2).of(natural.width()) * across);
                link.setPixels("bottom", shown.height() - area.get(3).of(natural.height()) * down);
            }
        }
    }

    void show(boolean visible, double time) {
        frame.setHidden(!visible);
        for (int i = 0; i < anchors.size(); i++) {
            anchors.get(i).setHidden(!ItemPlayers.contains(item.anchors().get(i).extent(), time));
        }
    }

    private Html addLink(Hyperlink link) {
        Html anchor = Html.create("a");
        host.link(anchor, link.href(), Ascii.lower(link.show().name()));
        if (anchor.matches("[href]")) {
            String label = link.title().isEmpty() ? item.media().alt() : link.title();
            anchor.setAttribute("title", label.isEmpty() ? link.href() : label);
            object.append(anchor);
        }
        return anchor;
    }
}
