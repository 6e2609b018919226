package lkernel.platform;

/** A place in a picture, from its top left corner. */
public record Point(double x, double y) {}
