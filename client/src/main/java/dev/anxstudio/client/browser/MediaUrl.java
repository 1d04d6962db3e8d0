package dev.anxstudio.client.browser;

/**
 * An absolute URL in the three pieces that matter to playback.
 *
 * @param path everything before the query
 * @param query without its {@code ?}
 * @param fragment without its {@code #}
 */
public record MediaUrl(String path, String query, String fragment) {
    private static final String WITH_PICTURES = " mp4 m4v mov webm mkv ";
    private static final String SOUND_ONLY = " m4a m4b mka mp3 aac wav flac ";
    private static final String OGG = " anx axv axa ogg ogv oga ogx opus spx ";

    public static MediaUrl of(String url) {
        int hash = url.indexOf('#');
        String resource = hash < 0 ? url : url.substring(0, hash);
        int mark = resource.indexOf('?');
        return new MediaUrl(
                mark < 0 ? resource : resource.substring(0, mark),
                mark < 0 ? "" : resource.substring(mark + 1),
                hash < 0 ? "" : url.substring(hash + 1));
    }

    /** What is asked of the host: the URL without its fragment. */
    public String resource() {
        return query.isEmpty() ? path : path + "?" + query;
    }

    /** The last segment of the path, still escaped. */
    public String name() {
        return path.substring(path.lastIndexOf('/') + 1);
    }

    /** Whether its name suggests media that browsers play by themselves. */
    public boolean isOrdinaryMedia() {
        return hasExtension(WITH_PICTURES) || hasExtension(SOUND_ONLY);
    }

    public boolean isSoundOnly() {
        return hasExtension(SOUND_ONLY) || hasExtension(" axa oga opus spx ");
    }

    public boolean mayHavePictures() {
        return hasExtension(WITH_PICTURES);
    }

    public boolean isPresentation() {
        return hasExtension(" smil smi ");
    }

    public boolean isCmml() {
        return hasExtension(" cmml ");
    }

    /** Whether its name suggests something that the player can open. */
    public boolean isPlayable() {
        return isOrdinaryMedia() || hasExtension(OGG) || isPresentation() || isCmml();
    }

    /** Whether following it is harmless. A scheme that is not known to be, such as {@code javascript:}, is not. */
    public boolean isSafeLink() {
        return isWeb() || path.startsWith("mailto:") || path.startsWith("tel:");
    }

    /** Whether it may be the source of an image or of media, where nothing that it holds can run. */
    public boolean isSafeSource() {
        return isWeb() || path.startsWith("data:") || path.startsWith("blob:");
    }

    public boolean isWeb() {
        return path.startsWith("https://") || path.startsWith("http://");
    }

    private boolean hasExtension(String extensions) {
        String name = name();
        int dot = name.lastIndexOf('.');
        StringBuilder word = new StringBuilder(" ");
        for (int i = dot + 1; i < name.length(); i++) {
            char letter = name.charAt(i);
            word.append(letter >= 'A' && letter <= 'Z' ? (char) (letter - 'A' + 'a') : letter);
        }
        return dot >= 0 && extensions.contains(word.append(' '));
    }
}
