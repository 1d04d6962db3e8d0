package dev.anxstudio.client.widget;

import dev.anxstudio.client.browser.HostPage;
import dev.anxstudio.client.browser.Html;
import dev.anxstudio.client.browser.MediaElement;
import dev.anxstudio.client.browser.PlainObject;
import dev.anxstudio.client.browser.Url;
import java.util.ArrayList;
import java.util.List;
import org.teavm.jso.core.JSArray;
import org.teavm.jso.json.JSON;

/** The element's {@code <source>} and {@code <track>} children. */
final class ChildElements {
    private final Html host;
    private final List<String> failed = new ArrayList<>();

    ChildElements(Html host) {
        this.host = host;
    }

    /**
     * The absolute URL of the first source that has not failed, or the empty string. One whose {@code type} the browser
     * rejects goes last rather than being left out, since the player plays more than the browser does.
     */
    String source() {
        String doubtful = "";
        for (Html source : host.all(":scope > source[src]")) {
            String url = Url.resolve(source.attribute("src"));
            String type = source.attribute("type");
            if (!failed.contains(url) && HostPage.matchesMedia(source.attribute("media"))) {
                if (!type.contains("codecs")
                        || type.contains("ogg")
                        || type.contains("annodex")
                        || MediaElement.mayPlay(type)) {
                    return url;
                }
                doubtful = doubtful.isEmpty() ? url : doubtful;
            }
        }
        return doubtful;
    }

    void sourceFailed(String url) {
        failed.add(url);
    }

    void forgetFailures() {
        failed.clear();
    }

    /** As JSON for {@link dev.anxstudio.client.worker.jobs.AddTracks}; the empty string if there are none. */
    String tracks() {
        JSArray<PlainObject> tracks = new JSArray<>();
        for (Html track : host.all(":scope > track[src]")) {
            tracks.push(PlainObject.create()
                    .with("src", Url.resolve(track.attribute("src")))
                    .with("kind", track.attribute("kind"))
                    .with("srclang", track.attribute("srclang"))
                    .with("label", track.attribute("label"))
                    .with("default", track.matches("[default]")));
        }
        return tracks.getLength() == 0 ? "" : JSON.stringify(tracks);
    }
}
