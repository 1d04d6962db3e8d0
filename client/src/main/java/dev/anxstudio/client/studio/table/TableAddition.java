package dev.anxstudio.client.studio.table;

import dev.anxstudio.client.browser.Html;
import dev.anxstudio.client.studio.model.Lane;
import dev.anxstudio.document.Clip;
import java.util.List;

/** What another part of the studio shows in the table: a strip above the rows, and figures within each. */
public interface TableAddition {
    /** It hides itself while it has nothing to say. */
    Html strip();

    /** Is told the rows after every edit, and every change of track or search, while the table shows. */
    void listed(List<Lane> lanes, List<Clip> clips);

    /** Fills a row's slot. It is called for each row in view at every redraw, so it writes only what has changed. */
    void show(Clip clip, Html slot);
}
