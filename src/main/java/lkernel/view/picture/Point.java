package lkernel.view.picture;

/** A place in a picture, from its top left corner. */
public record Point(double x, double y) {}
