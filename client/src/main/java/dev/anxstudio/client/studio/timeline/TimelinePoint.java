package dev.anxstudio.client.studio.timeline;

/**
 * Where a pointer is on the timeline.
 *
 * @param time the time under it, within the recording
 * @param free whether snapping is held off, by the Alt key
 */
record TimelinePoint(double x, double y, double time, boolean free) {}
