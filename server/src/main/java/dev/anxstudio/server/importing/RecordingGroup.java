package dev.anxstudio.server.importing;

import java.nio.file.Path;
import java.util.List;

/**
 * The files that become one project.
 *
 * @param recordings more than one only where an annotation file links them
 * @param title for want of one in the files
 */
record RecordingGroup(List<Path> recordings, List<Sidecar> sidecars, String title) {
    Path first() {
        return recordings.get(0);
    }

    List<String> recordingNames() {
        return recordings.stream().map(file -> file.getFileName().toString()).toList();
    }
}
