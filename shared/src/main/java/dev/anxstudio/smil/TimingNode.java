package dev.anxstudio.smil;

import dev.anxstudio.text.Ascii;
import dev.anxstudio.text.Strings;
import dev.anxstudio.text.xml.XmlElement;
import dev.anxstudio.time.Rational;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A {@code par}, a {@code seq} or a media object that passed its tests. Links and switches are replaced by their content. */
final class TimingNode {
    static final long INDEFINITE = -1;

    final XmlElement element;
    final LayoutRegion region;
    final @Nullable Hyperlink link;
    final List<TimingNode> children = new ArrayList<>();

    /** Its own id, and those of the {@code a} and {@code switch} elements that it stands for. */
    final List<String> ids = new ArrayList<>();

    /** The children by their ids. */
    final Map<String, TimingNode> named = new HashMap<>();

    /** Their extents count from the begin of the media object. */
    final List<Anchor> anchors = new ArrayList<>();

    @Nullable
    MediaObject media;

    @Nullable
    SyncValue begin;

    @Nullable
    SyncValue end;

    @Nullable
    Rational dur;

    boolean indefiniteDur;
    long repeat = 1;
    Rational clipBegin = Rational.ZERO;

    @Nullable
    Rational clipEnd;

    /** For a {@code par}: whether it ends with its first child, or else the id of the child that it ends with. */
    boolean endsWithFirst;

    String endsWith = "";

    TimingNode(XmlElement element, LayoutRegion region, @Nullable Hyperlink link) {
        this.element = element;
        this.region = region;
        this.link = link;
    }

    boolean isPar() {
        return element.name().equals("par");
    }

    boolean hasExplicitEnd() {
        return end != null || dur != null || indefiniteDur;
    }

    /** Whether it stays after its desired end. Without {@code fill}, that depends on whether an end is given. */
    boolean freezes() {
        String fill = Ascii.lower(element.get("fill").trim());
        return fill.equals("freeze") || (!fill.equals("remove") && !hasExplicitEnd());
    }

    /** What messages call it. */
    String name() {
        String id = SmilGrammar.get(element, "id");
        return id.isEmpty() ? "this <" + element.name() + ">" : Strings.quote(id);
    }
}
