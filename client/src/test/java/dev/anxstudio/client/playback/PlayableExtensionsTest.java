package dev.anxstudio.client.playback;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anxstudio.client.browser.MediaUrl;
import dev.anxstudio.containers.Containers;
import org.junit.jupiter.api.Test;

/** The widget's first script links no container, so {@link MediaUrl} has the extensions as text. */
class PlayableExtensionsTest {
    @Test
    void everyContainersExtensionIsPlayable() {
        assertThat(Containers.fileTypes())
                .isNotEmpty()
                .allMatch(type ->
                        MediaUrl.of("https://example.org/a." + type.extension()).isPlayable());
    }
}
