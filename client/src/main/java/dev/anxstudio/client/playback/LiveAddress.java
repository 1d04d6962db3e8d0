package dev.anxstudio.client.playback;

import dev.anxstudio.client.browser.MediaUrl;
import dev.anxstudio.time.Rational;

/** The addresses at which a host that takes time queries has a broadcast. */
record LiveAddress(MediaUrl url) {

    /** The stream from a time, or if that is NaN, from the present. */
    String from(double seconds) {
        String time = Double.isNaN(seconds)
                ? ""
                : "t=" + Rational.of((long) Math.floor(seconds * 1000), 1000).toDecimal(3);
        return with(url.path(), time);
    }

    /** The CMML file of all clips so far; empty if the stream's name has no extension to replace. */
    String clipList() {
        int dot = url.name().lastIndexOf('.');
        return dot < 0 ? "" : with(url.path().substring(0, url.path().lastIndexOf('.')) + ".cmml", "");
    }

    /** Keeps the rest of the query, such as a choice of tracks. */
    private String with(String path, String time) {
        StringBuilder query = new StringBuilder(time);
        String rest = url.query() + "&";
        for (int at = 0, end; (end = rest.indexOf('&', at)) >= 0; at = end + 1) {
            if (end > at && !rest.startsWith("t=", at) && !rest.startsWith("id=", at)) {
                query.append(query.length() == 0 ? "" : "&").append(rest, at, end);
            }
        }
        return new MediaUrl(path, query.toString(), "").resource();
    }
}
