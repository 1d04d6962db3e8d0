package dev.anxstudio.annotations;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class WebAnnotationReadingTest {
    @Test
    void ourOwnOutputComesBack() {
        String written = Reading.of("""
                <cmml><stream><import src="a.ogg"/></stream><head><title>Ferry</title></head>
                <clip id="é" title="T" start="1" end="2.5"><meta name="k" content="v"/><a href="x.html">link</a>
                <img src="i.png" alt="pic"/><desc lang="de">Eins</desc><caption><p>One<br/>two</p></caption></clip>
                <clip track="b" lang="fr" start="3"><desc>Deux</desc></clip></cmml>""").as("jsonld");
        Reading read = Reading.of(written);
        assertThat(read.messages()).isEmpty();
        assertThat(read.document().clips().get(0).caption().text()).isEqualTo("One\ntwo");
        assertThat(read.as("jsonld")).isEqualTo(written);
    }

    @Test
    void anAnnotationWithoutATimeIsReported() {
        Reading read = Reading.of("""
                [{"type": "Annotation", "bodyValue": "Here", "target": "v.mp4#t=npt:,7"},
                 {"type": "Annotation", "bodyValue": "Nowhere", "target": "v.mp4"}]""");
        assertThat(read.clips()).containsExactly("0-7 Here");
        assertThat(read.problems().hasViolations()).isTrue();
    }
}
