package dev.anxstudio.edit.item;

/**
 * A track as the editor shows it. It exists with or without clips.
 *
 * @param order its place among the tracks, lowest first
 */
public record TrackLane(String name, int order, boolean hidden) {}
