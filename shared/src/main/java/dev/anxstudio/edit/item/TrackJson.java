package dev.anxstudio.edit.item;

import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;
import dev.anxstudio.text.json.Json;

/** The fields of a track. */
public record TrackJson() implements ItemJson<TrackLane> {

    @Override
    public String key(TrackLane track) {
        return track.name();
    }

    @Override
    public Json write(TrackLane track) {
        return new SparseObject()
                .value("order", track.order())
                .flag("hidden", track.hidden())
                .json();
    }

    @Override
    public TrackLane read(String name, Json json) {
        if (name.isEmpty()) {
            throw InputException.malformed(Location.NONE, "a track needs a name");
        }
        return new TrackLane(name, json.get("order").asInt(), json.get("hidden").asBoolean());
    }
}
