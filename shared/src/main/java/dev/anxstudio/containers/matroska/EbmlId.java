package dev.anxstudio.containers.matroska;

/** The EBML identifiers that are read or written, with their length markers. */
final class EbmlId {
    static final int EBML = 0x1A45DFA3;
    static final int EBML_VERSION = 0x4286;
    static final int EBML_READ_VERSION = 0x42F7;
    static final int DOC_TYPE = 0x4282;
    static final int DOC_TYPE_VERSION = 0x4287;
    static final int DOC_TYPE_READ_VERSION = 0x4285;
    static final int SEGMENT = 0x18538067;

    static final int SEEK_HEAD = 0x114D9B74;
    static final int SEEK = 0x4DBB;
    static final int SEEK_ID = 0x53AB;
    static final int SEEK_POSITION = 0x53AC;

    static final int INFO = 0x1549A966;
    static final int TIMESTAMP_SCALE = 0x2AD7B1;
    static final int DURATION = 0x4489;
    static final int TITLE = 0x7BA9;
    static final int MUXING_APP = 0x4D80;
    static final int WRITING_APP = 0x5741;

    static final int TRACKS = 0x1654AE6B;
    static final int TRACK_ENTRY = 0xAE;
    static final int TRACK_NUMBER = 0xD7;
    static final int TRACK_UID = 0x73C5;
    static final int TRACK_TYPE = 0x83;
    static final int NAME = 0x536E;
    static final int FLAG_DEFAULT = 0x88;
    static final int FLAG_ENABLED = 0xB9;
    static final int BLOCK_ADDITION_MAPPING = 0x41E4;
    static final int BLOCK_ADD_ID_TYPE = 0x41E7;
    static final int BLOCK_ADD_ID_EXTRA_DATA = 0x41ED;
    static final int FLAG_LACING = 0x9C;
    static final int DEFAULT_DURATION = 0x23E383;
    static final int LANGUAGE = 0x22B59C;
    static final int LANGUAGE_BCP47 = 0x22B59D;
    static final int CODEC_ID = 0x86;
    static final int CODEC_PRIVATE = 0x63A2;
    static final int CODEC_DELAY = 0x56AA;
    static final int SEEK_PRE_ROLL = 0x56BB;

    static final int VIDEO = 0xE0;
    static final int PIXEL_WIDTH = 0xB0;
    static final int PIXEL_HEIGHT = 0xBA;
    static final int DISPLAY_WIDTH = 0x54B0;
    static final int DISPLAY_HEIGHT = 0x54BA;
    static final int DISPLAY_UNIT = 0x54B2;
    static final int PIXEL_CROP_BOTTOM = 0x54AA;
    static final int PIXEL_CROP_TOP = 0x54BB;
    static final int PIXEL_CROP_LEFT = 0x54CC;
    static final int PIXEL_CROP_RIGHT = 0x54DD;
    static final int STEREO_MODE = 0x53B8;
    static final int COLOUR = 0x55B0;
    static final int MATRIX_COEFFICIENTS = 0x55B1;
    static final int RANGE = 0x55B9;
    static final int TRANSFER_CHARACTERISTICS = 0x55BA;
    static final int PRIMARIES = 0x55BB;
    static final int MAX_CLL = 0x55BC;
    static final int MAX_FALL = 0x55BD;
    static final int MASTERING_METADATA = 0x55D0;
    static final int LUMINANCE_MAX = 0x55D9;
    static final int LUMINANCE_MIN = 0x55DA;
    static final int ALPHA_MODE = 0x53C0;
    static final int PROJECTION = 0x7670;
    static final int PROJECTION_TYPE = 0x7671;
    static final int PROJECTION_POSE_ROLL = 0x7675;

    static final int AUDIO = 0xE1;
    static final int SAMPLING_FREQUENCY = 0xB5;
    static final int CHANNELS = 0x9F;
    static final int BIT_DEPTH = 0x6264;

    static final int CONTENT_ENCODINGS = 0x6D80;
    static final int CONTENT_ENCODING = 0x6240;
    static final int CONTENT_COMPRESSION = 0x5034;
    static final int CONTENT_COMP_ALGO = 0x4254;
    static final int CONTENT_COMP_SETTINGS = 0x4255;
    static final int CONTENT_ENCRYPTION = 0x5035;

    static final int CLUSTER = 0x1F43B675;
    static final int TIMESTAMP = 0xE7;
    static final int POSITION = 0xA7;
    static final int PREV_SIZE = 0xAB;
    static final int SILENT_TRACKS = 0x5854;
    static final int SIMPLE_BLOCK = 0xA3;
    static final int BLOCK_GROUP = 0xA0;
    static final int BLOCK = 0xA1;
    static final int BLOCK_ADDITIONS = 0x75A1;
    static final int BLOCK_MORE = 0xA6;
    static final int BLOCK_ADDITIONAL = 0xA5;
    static final int BLOCK_DURATION = 0x9B;
    static final int REFERENCE_BLOCK = 0xFB;
    static final int DISCARD_PADDING = 0x75A2;

    static final int CUES = 0x1C53BB6B;
    static final int CUE_POINT = 0xBB;
    static final int CUE_TIME = 0xB3;
    static final int CUE_TRACK_POSITIONS = 0xB7;
    static final int CUE_TRACK = 0xF7;
    static final int CUE_CLUSTER_POSITION = 0xF1;

    static final int CHAPTERS = 0x1043A770;
    static final int EDITION_ENTRY = 0x45B9;
    static final int EDITION_FLAG_DEFAULT = 0x45DB;
    static final int CHAPTER_ATOM = 0xB6;
    static final int CHAPTER_UID = 0x73C4;
    static final int CHAPTER_TIME_START = 0x91;
    static final int CHAPTER_TIME_END = 0x92;
    static final int CHAPTER_FLAG_HIDDEN = 0x98;
    static final int CHAPTER_DISPLAY = 0x80;
    static final int CHAP_STRING = 0x85;

    static final int ATTACHMENTS = 0x1941A469;
    static final int TAGS = 0x1254C367;
    static final int TAG = 0x7373;
    static final int TARGETS = 0x63C0;
    static final int TARGET_TYPE_VALUE = 0x68CA;
    static final int TAG_TRACK_UID = 0x63C5;
    static final int TAG_CHAPTER_UID = 0x63C4;
    static final int SIMPLE_TAG = 0x67C8;
    static final int TAG_NAME = 0x45A3;
    static final int TAG_STRING = 0x4487;

    static final int VOID = 0xEC;
    static final int CRC_32 = 0xBF;

    private EbmlId() {}
}
