package dev.anxstudio.client.worker.playback;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HexFormat;
import org.junit.jupiter.api.Test;

class YuvPictureTest {
    @Test
    void cropsConvertsAndStretches() {
        // Two columns of margin, then white beside BT.601's red, each two pixels square.
        byte[] luma = {0, 0, (byte) 235, (byte) 235, 81, 81, 0, 0, (byte) 235, (byte) 235, 81, 81};
        YuvPicture.Plane blue = new YuvPicture.Plane(new byte[] {0, (byte) 128, 90}, 3, 1, 1);
        YuvPicture.Plane red = new YuvPicture.Plane(new byte[] {0, (byte) 128, (byte) 240}, 3, 1, 1);

        byte[] rgba = new YuvPicture(new YuvPicture.Plane(luma, 6, 0, 0), blue, red, 2, 1, 4, 1).toRgba(2);

        assertThat(HexFormat.of().formatHex(rgba)).isEqualTo("ffffffff" + "ff0000ff");
    }
}
