package dev.anxstudio.server.publish.pages;

import dev.anxstudio.server.http.Access;
import dev.anxstudio.server.http.Call;
import dev.anxstudio.server.http.RouteRegistry;
import dev.anxstudio.server.publish.CollectionPublication;
import dev.anxstudio.server.publish.CollectionPublicationStore;
import dev.anxstudio.server.publish.PublicationStore;
import dev.anxstudio.server.publish.delivery.PublicationVisibility;
import dev.anxstudio.server.publish.delivery.SignInCheck;
import dev.anxstudio.server.publish.live.LiveResponder;
import dev.anxstudio.server.publish.poster.PosterRoutes;
import dev.anxstudio.server.search.CollectionScope;
import dev.anxstudio.server.search.IndexSearcher;
import dev.anxstudio.server.search.IndexedRecording;
import dev.anxstudio.text.json.Json;
import java.io.IOException;
import java.util.List;
import org.jsoup.nodes.Element;

/** The public addresses of a collection: the page of its recordings, a search in them, and their IIIF Collection. */
public record CollectionPages(
        CollectionPublicationStore collections,
        PublicationStore publications,
        IndexSearcher index,
        SearchPage searchPage,
        LiveResponder live) {
    /** The parameter by which an unlisted collection's links tell a recording's page where they come from. */
    static final String FROM = "collection";

    private static final String IIIF_SUFFIX = "/collection.json";
    private static final String SEARCH_SUFFIX = "/search";
    private static final int PAGE_SIZE = 24;

    private interface View {
        void send(Call call, CollectionPublication collection, CollectionScope scope) throws IOException;
    }

    public void addTo(RouteRegistry routes) {
        add(routes, "", this::list);
        add(routes, SEARCH_SUFFIX, this::search);
        add(routes, IIIF_SUFFIX, this::iiif);
    }

    private void add(RouteRegistry routes, String suffix, View view) {
        routes.get(CollectionPublication.PREFIX + "{slug}" + suffix, Access.ANYONE, "A collection")
                .unlisted()
                .to(SignInPage.onRefusal(call -> serve(call, view)));
    }

    private void serve(Call call, View view) throws IOException {
        call.context().header("Access-Control-Allow-Origin", "*").header("Cache-Control", "no-cache");
        CollectionPublication collection = collections.at(call.path("slug"));
        if (collection == null) {
            HtmlPage.sendMissing(call);
            return;
        }
        SignInCheck.admit(call, collection.visibility());
        if (collection.visibility() != PublicationVisibility.PUBLIC) {
            call.context().header("X-Robots-Tag", "noindex");
        }
        boolean account = SignInCheck.variesByAccount(call);
        view.send(call, collection, new CollectionScope(collection.collection(), account, collection.showsUnlisted()));
    }

    private void list(Call call, CollectionPublication collection, CollectionScope scope) throws IOException {
        int number = Math.max(1, call.query("page", 1));
        List<IndexedRecording> all = index.recordingsIn(scope);
        long skipped = (number - 1L) * PAGE_SIZE;
        if (number > 1 && skipped >= all.size()) {
            HtmlPage.sendMissing(call);
            return;
        }
        HtmlPage page = HtmlPage.of("collection", collection.title(), call);
        page.part("title").text(collection.title());
        boolean restricted = collection.visibility() == PublicationVisibility.SIGNED_IN;
        page.part("count")
                .text(HtmlPage.count(all.size(), "recording") + (restricted ? " · For signed-in people" : ""));
        page.part("iiif").attr("href", collection.url(call.baseUrl()) + IIIF_SUFFIX);
        String query = collection.showsUnlisted() ? "?" + FROM + "=" + collection.slug() : "";
        all.stream().skip(skipped).limit(PAGE_SIZE).forEach(recording -> {
            Element card = page.row("card");
            String url = recording.url(call.baseUrl());
            card.expectFirst("a").attr("href", url + query);
            card.expectFirst("img").attr("src", url + PosterRoutes.SUFFIX);
            card.expectFirst(".name").text(recording.title());
            card.expectFirst(".facts").text(factsOf(recording));
            page.part("cards").appendChild(card);
        });
        page.part(all.isEmpty() ? "cards" : "empty").remove();
        page.addPaging(number, skipped + PAGE_SIZE < all.size());
        aimSearchForm(page, collection, call);
        page.send(call);
    }

    private String factsOf(IndexedRecording recording) {
        if (live.isOnAir(recording.address())) {
            return "Live";
        }
        Long millis = publications.millisOf(recording.key());
        return (millis == null ? "" : HtmlPage.clock(millis / 1000.0) + " · ")
                + HtmlPage.count(recording.clips(), "clip");
    }

    private void search(Call call, CollectionPublication collection, CollectionScope scope) throws IOException {
        HtmlPage page = searchPage.page(call, scope);
        // The CSV is of all that the caller may see, which is not what this page counts.
        page.html().select(".download").remove();
        page.part("title")
                .appendText(" in ")
                .appendElement("a")
                .attr("href", collection.url(call.baseUrl()))
                .text(collection.title());
        aimSearchForm(page, collection, call);
        page.send(call);
    }

    private static void aimSearchForm(HtmlPage page, CollectionPublication collection, Call call) {
        String label = "Search this collection";
        page.html()
                .expectFirst("form[role=search]")
                .attr("action", collection.url(call.baseUrl()) + SEARCH_SUFFIX)
                .expectFirst("input[name=q]")
                .attr("placeholder", label)
                .attr("aria-label", label);
    }

    private void iiif(Call call, CollectionPublication collection, CollectionScope scope) {
        Json manifests = Json.array();
        for (IndexedRecording recording : index.recordingsIn(scope)) {
            String url = recording.url(call.baseUrl());
            if (!awaitsBroadcast(recording)) {
                manifests.add(IiifJson.resource(url + IiifManifest.SUFFIX, "Manifest")
                        .put("label", IiifJson.text(recording.title(), ""))
                        .put("thumbnail", IiifJson.thumbnail(url)));
            }
        }
        String page = collection.url(call.baseUrl());
        IiifJson.send(
                call,
                IiifJson.root(page + IIIF_SUFFIX, "Collection")
                        .put("label", IiifJson.text(collection.title(), ""))
                        .put("homepage", List.of(IiifJson.file(page, "Text", "text/html", collection.title())))
                        .put("items", manifests));
    }

    /** Until then, a viewer would have nothing to play. */
    private boolean awaitsBroadcast(IndexedRecording recording) {
        return publications.isLive(recording.key())
                && !live.isOnAir(recording.address())
                && publications.millisOf(recording.key()) == null;
    }
}
