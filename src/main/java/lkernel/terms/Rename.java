package lkernel.terms;

/** A bound variable that was given a fresh name. */
public record Rename(String from, String to) {}
