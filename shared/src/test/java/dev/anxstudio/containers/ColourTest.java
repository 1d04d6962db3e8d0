package dev.anxstudio.containers;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anxstudio.annodex.Recording;
import dev.anxstudio.io.Problems;
import dev.anxstudio.media.Colour;
import dev.anxstudio.media.Packet;
import dev.anxstudio.media.Payload;
import dev.anxstudio.media.Track;
import dev.anxstudio.time.Interval;
import dev.anxstudio.time.Rational;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ColourTest {
    @ParameterizedTest
    @ValueSource(strings = {"mp4", "mkv"})
    void masteringDataAndDolbyVisionSurviveAnnodex(String extension) {
        Map<String, byte[]> records = Map.of(
                Colour.MASTERING,
                HexFormat.of().parseHex("33c286c41d4c0bb884d03e803d1340420098968000000032"),
                Colour.LIGHT_LEVEL,
                HexFormat.of().parseHex("03e80190"),
                "dvvC",
                HexFormat.of().parseHex("0100102540000000"));
        Colour colour = new Colour(9, 16, 9, Colour.FULL_RANGE, records);
        Track.Video video = new Track.Video(160, 120, 0, Rational.of(1), null, true, colour);
        Track track = new Track(
                Synthetic.VIDEO.codec(), Synthetic.VIDEO.timescale(), Synthetic.VIDEO.config(), video, "", null);
        Packet frame = new Packet(0, 0, 0, track.timescale(), true, Payload.of(new byte[] {0, 0, 0, 2, 0x65, 1}));
        Recording source =
                Recording.open(new Synthetic(List.of(track), List.of(frame)).write(extension), new Problems());

        Recording built = Recording.open(source.cut(List.of(Interval.ALL)), new Problems());

        Track.Video copy =
                (Track.Video) built.parts().get(0).media().tracks().get(0).format();
        assertThat(copy.colour()).usingRecursiveComparison().isEqualTo(colour);
    }
}
