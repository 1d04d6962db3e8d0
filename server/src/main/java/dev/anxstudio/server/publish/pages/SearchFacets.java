package dev.anxstudio.server.publish.pages;

import dev.anxstudio.document.Clip;
import dev.anxstudio.server.search.HitCounts;
import dev.anxstudio.server.search.HitCounts.HitCount;
import dev.anxstudio.server.search.HitCounts.HitTally;
import dev.anxstudio.server.search.SearchFilter;
import dev.anxstudio.server.search.SearchFilter.Facet;
import java.util.List;
import org.jsoup.nodes.Element;

/** The filters on a search's page: those in force, each with a way to drop it, and the counts that offer more. */
record SearchFacets(HtmlPage page, SearchLinks links, HitCounts counts) {
    /** The rest of a list is folded away. */
    private static final int SHOWN = 8;

    void add() {
        SearchFilter filter = links.request().filter();
        for (Facet facet : Facet.values()) {
            filter.values(facet).forEach(value -> addChosen(facet, value));
        }
        if (page.part("chosen").children().isEmpty()) {
            page.part("chosen").remove();
        }
        if (links.request().byRecording()) {
            keepInForm("order", "recording");
        }
        List.of(Facet.COLLECTION, Facet.RECORDING, Facet.TRACK, Facet.PARTICIPANT)
                .forEach(this::addCounts);
    }

    private void addChosen(Facet facet, String value) {
        List<String> others = links.request().filter().values(facet).stream()
                .filter(other -> !other.equals(value))
                .toList();
        Element chip = page.row("chip");
        chip.expectFirst("a").attr("href", links.narrowed(facet, others));
        chip.expectFirst(".kind").text(heading(facet));
        chip.expectFirst(".name").text(nameOf(facet, value));
        page.part("chosen").appendChild(chip);
        keepInForm(facet.parameter(), value);
    }

    /** The next words that are typed are looked for in the same place. */
    private void keepInForm(String name, String value) {
        page.html()
                .expectFirst("form[role=search]")
                .appendElement("input")
                .attr("type", "hidden")
                .attr("name", name)
                .val(value);
    }

    /** Only the counts give names, so that an id in the address tells nothing about what is hidden. */
    private String nameOf(Facet facet, String value) {
        if (facet == Facet.TRACK || facet == Facet.PARTICIPANT) {
            return value;
        }
        return tally(facet).items().stream()
                .filter(count -> count.value().equals(value) || count.value().endsWith(":" + value))
                .map(HitCount::name)
                .findFirst()
                .orElse("as chosen");
    }

    private void addCounts(Facet facet) {
        HitTally tally = tally(facet);
        List<HitCount> items = tally.items();
        boolean noChoice = facet == Facet.TRACK
                && items.size() == 1
                && items.get(0).value().equals(Clip.DEFAULT_TRACK);
        if (items.isEmpty() || noChoice) {
            return;
        }
        Element section = page.row("facet");
        section.expectFirst("h2").text(heading(facet));
        for (int i = 0; i < items.size(); i++) {
            HitCount count = items.get(i);
            Element item = page.row("count");
            item.expectFirst("a").attr("href", links.narrowed(facet, List.of(count.value())));
            item.expectFirst(".name").text(count.name());
            item.expectFirst(".number").text(HtmlPage.number(count.hits()));
            section.expectFirst(i < SHOWN ? "ul" : "details ul").appendChild(item);
        }
        section.expectFirst("summary").text(HtmlPage.number(tally.total() - SHOWN) + " more");
        HtmlPage.fill(section, "all", "href", items.size() < tally.total() ? links.allCounts() : "");
        section.expectFirst("details").attr("open", links.request().allCounts());
        if (items.size() <= SHOWN) {
            section.expectFirst("details").remove();
        }
        page.part("facets").appendChild(section);
    }

    private HitTally tally(Facet facet) {
        return switch (facet) {
            case COLLECTION -> counts.collection();
            case PROJECT, RECORDING -> counts.recording();
            case TRACK -> counts.track();
            case PARTICIPANT -> counts.participant();
        };
    }

    private static String heading(Facet facet) {
        return switch (facet) {
            case COLLECTION -> "Collection";
            case PROJECT, RECORDING -> "Recording";
            case TRACK -> "Track";
            case PARTICIPANT -> "Participant";
        };
    }
}
