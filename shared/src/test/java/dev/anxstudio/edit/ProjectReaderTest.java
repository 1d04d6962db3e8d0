package dev.anxstudio.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.anxstudio.edit.item.ItemJson;
import dev.anxstudio.edit.sync.Snapshot;
import java.util.List;
import java.util.Set;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;

class ProjectReaderTest {
    private static final String CLIP = "{\"key\":\"a\",\"start\":\"1\"}";

    @Example
    void aLaterVersionIsNamedThoughItsClipsComeFirstAndCannotBeRead() {
        assertThatThrownBy(() -> Snapshot.fromJson(snapshot("{}", FormatVersion.VERSION + 1)))
                .hasMessageContaining("newer release");
        assertThatThrownBy(() -> Snapshot.fromJson(snapshot("{}," + CLIP, FormatVersion.VERSION)))
                .hasMessageContaining("a clip needs a key");
    }

    @Example
    void aKeyThatIsUsedTwiceIsRefused() {
        assertThatThrownBy(() -> Snapshot.fromJson(snapshot(CLIP + "," + CLIP, FormatVersion.VERSION)))
                .hasMessageContaining("\"a\" is used twice");
    }

    @Property(seed = "1", tries = 100)
    void keysAreSortedAsTheyAreSought(
            @ForAll Set<@Chars({'a', 'b', '0', '\uffff'}) @StringLength(max = 5) String> keys) {
        assertThat(KeyOrder.sorted(List.copyOf(keys), key -> key))
                .isEqualTo(keys.stream().sorted(ItemJson::compareKeys).toList());
    }

    private static String snapshot(String clips, int version) {
        return "{\"clips\":[" + clips + "],\"sequence\":0,\"v\":" + version + "}";
    }
}
